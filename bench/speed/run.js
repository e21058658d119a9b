// Makes the table in docs/measurements.md.
import { execFileSync } from 'node:child_process';
import {
  closeSync,
  existsSync,
  mkdtempSync,
  openSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { gunzipSync } from 'node:zlib';
import { COMMANDS, measureBaseline, measureCommand, SHARED } from './commands.js';
import { measureNews, measurePage } from './page.js';
import { median, printTable } from './report.js';

const MILLION = 1_000_000;

const { values: options } = parseArgs({
  options: {
    runs: { type: 'string', default: '3' },
    only: { type: 'string', default: [...Object.keys(COMMANDS), 'page', 'news'].join() },
    large: { type: 'boolean', default: false },
  },
});
const chosen = options.only.split(',');

if (!existsSync(SHARED)) {
  console.error(
    'The benchmark needs the evaluation data, which is not part of the project, in ../shared.',
  );
  process.exit(1);
}

/** The median of each figure. Every round has its own baseline, as a machine's speed drifts. */
async function measure(words, rounds, folder) {
  const corpus = join(folder, `${words}.conllu`);
  const file = openSync(corpus, 'w');
  const makeCorpus = [join(SHARED, 'bench/make-corpus'), String(words)];
  execFileSync('python3', makeCorpus, { stdio: ['ignore', file, 'inherit'] });
  closeSync(file);

  const news = join(folder, 'news.conllu');
  writeFileSync(news, gunzipSync(readFileSync(join(SHARED, 'data/frames/pcedt-input.conllu.gz'))));

  const samples = new Map();
  for (let round = 1; round <= rounds; round++) {
    console.error(`${words} words, round ${round} of ${rounds}`);
    const figures = { baseline: await measureBaseline(corpus) };
    for (const name of chosen) {
      if (name === 'page') Object.assign(figures, await measurePage(corpus, folder));
      else if (name === 'news')
        Object.assign(figures, words === MILLION && (await measureNews(news, folder)));
      else Object.assign(figures, await measureCommand(name, corpus));
    }
    for (const [name, value] of Object.entries(figures)) {
      samples.set(name, [...(samples.get(name) ?? []), value]);
    }
  }
  return Object.fromEntries([...samples].map(([name, values]) => [name, median(values)]));
}

const folder = mkdtempSync(join(tmpdir(), 'ramec-bench-'));
try {
  const million = await measure(MILLION, Number(options.runs), folder);
  const large = options.large ? await measure(10 * MILLION, 1, folder) : undefined;
  console.log(`${availableParallelism()} cores of ${cpus()[0].model}, Node ${process.version}\n`);
  printTable(million, large);
} finally {
  rmSync(folder, { recursive: true });
}
