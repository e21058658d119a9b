// Remakes src/languages/cs/weights.model from the treebanks, and from the copies of them that
// `npm run tagger -- --jackknife` wrote. `--without FILE --out MODEL` makes a model for measuring.
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { parseArgs } from 'node:util';
import { harmonised } from './parser-weights/harmonise.js';
import { withQuotations } from './parser-weights/quotations.js';
import { readTrees, writeTrees } from './parser-weights/trees.js';
import { ramec } from './ramec.js';

const CREDIT = `Trained on Universal Dependencies: Czech CAC (dev and test parts), CLTT and Poetry, labelled by the people whom those treebanks credit (https://universaldependencies.org/), and on ParCzech (ÚFAL, Charles University; CC0), labelled by UDPipe 2. Licence: CC BY-SA 4.0 (https://creativecommons.org/licenses/by-sa/4.0/).`;
const EPOCHS = 12;
const QUOTING_EVERY = 20;
/** People labelled it, and it is ordinary prose, of which there is little. */
const timesOf = (file) => (file.includes('cac') ? 3 : file.includes('poetry') ? 2 : 1);
/** The rest keep their right tags, or the parser would not trust a treebank's. */
const RETAGGING_EVERY = 3;

const { values, positionals } = parseArgs({
  options: {
    without: { type: 'string' },
    out: { type: 'string', default: 'src/languages/cs/weights.model' },
  },
  allowPositionals: true,
});
const [folder, retaggedFolder] = positionals;

/** Each word also has the tagger's opinion of it. */
function readTreebank(path) {
  const sentences = readTrees(join(folder, 'data/treebanks', path));
  readTrees(join(retaggedFolder, basename(path))).forEach((words, s) =>
    words.forEach(({ lemma, upos, tag, feats }, i) => {
      sentences[s][i].retagged = { lemma, upos, tag, feats };
    }),
  );
  return sentences;
}

const gold = readdirSync(join(folder, 'data/treebanks/train'))
  .filter((file) => file !== values.without)
  .sort()
  .flatMap((file) =>
    readTreebank(`train/${file}`).flatMap((words) => Array(timesOf(file)).fill(words)),
  );
const speeches = harmonised(readTreebank('silver/cs_parczech.conllu.gz'));
const sentences = [...gold, ...withQuotations(speeches, QUOTING_EVERY)];

const scratch = mkdtempSync(join(tmpdir(), 'ramec-'));
const treebank = join(scratch, 'cs_all.conllu');
writeFileSync(
  treebank,
  writeTrees(sentences, (i) => i % RETAGGING_EVERY === 0),
);
ramec(['train', treebank, '--out', values.out, '--epochs', String(EPOCHS), '--credit', CREDIT]);
rmSync(scratch, { recursive: true });
