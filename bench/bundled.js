// Runs a benchmark that imports the source. It is bundled as the command is, so its times are the product's.
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { lezer } from '@lezer/generator/rollup';
import { build } from 'vite';

const [name] = process.argv.splice(2, 1);
if (process.argv.length < 3) {
  console.error('Usage: node bench/bundled.js treeton|confidence TREEBANK.conllu [MODEL]');
  console.error('       node bench/bundled.js drafts|functor-weights|partners EVALUATION-FOLDER');
  console.error('       node bench/bundled.js sorting CORPUS DICTIONARY');
  console.error(
    '       node bench/bundled.js tagger EVALUATION-FOLDER [--measure|--jackknife FOLDER]',
  );
  process.exit(2);
}
const root = resolve(import.meta.dirname, '..');
const outDir = resolve(root, 'node_modules/.cache/bench', name);
const output = { entryFileNames: 'measure.mjs', codeSplitting: false, topLevelVar: false };
await build({
  root,
  configFile: false,
  logLevel: 'error',
  plugins: [lezer()],
  build: { ssr: `bench/${name}.js`, outDir, copyPublicDir: false, rolldownOptions: { output } },
});
await import(pathToFileURL(resolve(outDir, 'measure.mjs')).href);
