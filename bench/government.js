// Measures what government does to prepositional attachment; see docs/government.md.
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { ramec } from './ramec.js';

const USAGE = 'Usage: node bench/government.js [--parser NAME] [--table FILE] DATA GOLD...';
const [HEAD, RELATION] = [6, 7];

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    parser: { type: 'string', default: 'ax' },
    table: { type: 'string', default: 'cs/prepositions.government' },
  },
});
const [data, ...golds] = positionals;
if (golds.length === 0) {
  console.error(USAGE);
  process.exit(2);
}

/** Each word's head, and whether it is an `obl` or `nmod` with a preposition. */
function wordsOf(conllu) {
  return conllu.split(/\r?\n\r?\n/).flatMap((sentence) => {
    const rows = sentence.split('\n').filter((line) => /^\d+\t/.test(line));
    const words = rows.map((line) => line.split('\t'));
    const marked = new Set(words.filter((w) => w[RELATION] === 'case').map((w) => w[HEAD]));
    return words.map((word) => ({
      head: word[HEAD],
      isPrepositional: marked.has(word[0]) && /^(obl|nmod)/.test(word[RELATION]),
    }));
  });
}

/** From the training files that are not being measured, as if a person had finished every draft. */
function draftedDictionary() {
  const train = join(data, 'treebanks/train');
  const others = readdirSync(train)
    .map((name) => resolve(train, name))
    .filter((path) => path.endsWith('.conllu') && !golds.some((gold) => resolve(gold) === path));
  const dictionary = JSON.parse(ramec(['draft', ...others, '--to', 'json']));
  for (const { frames } of dictionary.entries) for (const frame of frames) frame.status = 'written';
  return JSON.stringify(dictionary);
}

const folder = mkdtempSync(join(tmpdir(), 'ramec-'));
try {
  const drafted = join(folder, 'drafted.json');
  writeFileSync(drafted, draftedDictionary());
  const governed = ['--government', values.table];
  const settings = {
    none: ['--no-government'],
    'no dictionary': governed,
    drafted: [...governed, '--dictionary', drafted],
    'PDT-Vallex': [...governed, '--dictionary', join(data, 'lexicons/pdt-vallex-half.json')],
  };
  const gold = golds.flatMap((path) => wordsOf(readFileSync(path, 'utf8')));
  const all = [...gold.keys()];
  const phrases = all.filter((i) => gold[i].isPrepositional);
  console.log(`${values.parser}: ${phrases.length} prepositional phrases, ${all.length} words`);
  console.log(['government', 'attached', 'mended', 'broken', 'UAS'].join('\t'));
  let before;
  for (const [name, options] of Object.entries(settings)) {
    const parsed = wordsOf(ramec(['parse', '--parser', values.parser, ...options, ...golds]));
    const isRight = gold.map(({ head }, i) => parsed[i].head === head);
    before ??= isRight;
    const percent = (words) =>
      ((100 * words.filter((i) => isRight[i]).length) / words.length).toFixed(1);
    const mended = phrases.filter((i) => isRight[i] && !before[i]).length;
    const broken = phrases.filter((i) => !isRight[i] && before[i]).length;
    console.log([name, percent(phrases), mended, broken, percent(all)].join('\t'));
  }
} finally {
  rmSync(folder, { recursive: true });
}
