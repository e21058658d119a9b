// What ambiguous tags, Brno tags and UD features alone cost a parser, and how fast it is.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { CLI } from './ramec.js';
import { ambiguousBy, brno, featuresAlone, retagged, rowsOf } from './retag.js';

const USAGE = `Usage: node bench/tagsets.js GOLD [MORE...] [--parser NAME]...
GOLD is CoNLL-U with trees, Prague tags and UD features. MORE such files add to its words' ambiguity.`;
const TELL_CPU = `data:text/javascript,process.on('exit', () => {
  const { user, system } = process.cpuUsage();
  console.error((user + system) / 1e6);
});`;

function ramec(args, input) {
  const options = { input, encoding: 'utf8', maxBuffer: 1 << 30 };
  const run = spawnSync(process.execPath, ['--import', TELL_CPU, CLI, ...args], options);
  if (run.status !== 0) throw new Error(run.stderr);
  return { output: run.stdout, seconds: Number(run.stderr.trim().split('\n').at(-1)) };
}

const { values, positionals: files } = parseArgs({
  options: { parser: { type: 'string', multiple: true, default: ['statistical'] } },
  allowPositionals: true,
});
if (files.length === 0) {
  console.error(USAGE);
  process.exit(2);
}

const texts = files.map((file) => readFileSync(file, 'utf8').replaceAll('\r', ''));
const words = rowsOf(texts[0]).length;
const copies = Object.entries({
  Prague: () => ({}),
  ambiguous: ambiguousBy(texts.flatMap(rowsOf)),
  Brno: brno,
  'UD features': featuresAlone,
}).map(([tags, change]) => [tags, retagged(texts[0], change)]);

const folder = mkdtempSync(join(tmpdir(), 'ramec-'));
try {
  console.log('| parser | tags | UAS | LAS | frames | words per CPU second |');
  console.log('| --- | --- | --- | --- | --- | --- |');
  for (const parser of values.parser) {
    const parse = (text) => ramec(['parse', '--parser', parser, '--no-government'], text);
    const startup = parse(`${copies[0][1].split('\n\n')[0]}\n\n`).seconds;
    for (const [tags, text] of copies) {
      const { output, seconds } = parse(text);
      const parsed = join(folder, 'parsed.conllu');
      writeFileSync(parsed, output);
      const { uas, las, frames } = JSON.parse(ramec(['eval', files[0], parsed, '--json']).output);
      const scores = [uas, las, frames].map((score) => score.toFixed(1));
      const speed = (words / (seconds - startup)).toFixed(0);
      console.log(`| ${[parser, tags, ...scores, speed].join(' | ')} |`);
    }
  }
} finally {
  rmSync(folder, { recursive: true });
}
