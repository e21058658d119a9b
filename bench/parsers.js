// Makes the table in docs/measurements.md.
import { ramec } from './ramec.js';

const PARSERS = ['statistical', 'ax', 'pushdown', 'treeton', 'configurations'];

const [gold, ids] = process.argv.slice(2);
if (!ids) {
  console.error('Usage: node bench/parsers.js GOLD IDS');
  process.exit(2);
}

console.log('| parser | UAS | LAS | frames | very simple: UAS | LAS | frames |');
console.log('| --- | --- | --- | --- | --- | --- | --- |');
for (const parser of PARSERS) {
  const parsed = ramec(['parse', gold, '--parser', parser, '--no-government']);
  const scores = [[], ['--ids', ids]].flatMap((options) => {
    const { uas, las, frames } = JSON.parse(
      ramec(['eval', gold, '-', '--json', ...options], parsed),
    );
    return [uas, las, frames].map((score) => score.toFixed(1));
  });
  console.log(`| ${[parser, ...scores].join(' | ')} |`);
}
