// node bench/treeton/run.js TREEBANK.conllu
// Bundles the benchmark as the command is bundled, so that its times are the product's.
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { lezer } from '@lezer/generator/rollup';
import { build } from 'vite';

if (process.argv.length !== 3) {
  console.error('Usage: node bench/treeton/run.js TREEBANK.conllu');
  process.exit(2);
}
const root = resolve(import.meta.dirname, '../..');
const outDir = resolve(root, 'node_modules/.cache/treeton-bench');
await build({
  root,
  configFile: false,
  logLevel: 'error',
  plugins: [lezer()],
  build: {
    ssr: 'bench/treeton/measure.js',
    outDir,
    copyPublicDir: false,
    rolldownOptions: { output: { entryFileNames: 'measure.mjs' } },
  },
});
await import(pathToFileURL(resolve(outDir, 'measure.mjs')).href);
