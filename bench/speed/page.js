/* global document, window, requestAnimationFrame */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { chromium } from '@playwright/test';
import { launchOptions } from '../../scripts/browsers.js';
import { CLI } from '../ramec.js';
import { watchMemory } from './memory.js';
import { median } from './report.js';

const VERB = '.verb-list [role=option]';
const FRAME = '.expandable-graph [role=row]';
const SAVED = '.save-status svg';
const PROGRESS = '[role=progressbar], progress';
/** How long a user looks at a screen before the next click. */
const GLANCE_MS = 1000;

/** Runs in the page. Playwright's own waiting would add more than some of the steps take. */
function installProbes() {
  const nextFrame = () => new Promise((resolve) => requestAnimationFrame(resolve));
  new PerformanceObserver((tasks) => {
    for (const { duration } of tasks.getEntries()) window.noteTask(duration);
  }).observe({ type: 'longtask', buffered: true });

  /** When the frame is drawn that first has the element, or first lacks it. */
  window.whenShown = async (selector, isWanted = true) => {
    const givesUpAt = performance.now() + 120_000;
    do {
      if (performance.now() > givesUpAt) throw new Error(`Waited two minutes for ${selector}`);
      await nextFrame();
    } while (Boolean(document.querySelector(selector)) !== isWanted);
    await new Promise((resolve) => setTimeout(resolve));
    return performance.now();
  };
}

export function measurePage(corpus, folder) {
  return inNewProfile(folder, [
    ['', (page) => importCorpus(page, corpus)],
    ['#/verbs', annotate],
    ['#/corpus', search],
  ]);
}

/** Real text, with tags and no trees. */
export async function measureNews(corpus, folder) {
  const { newsFirst, newsAll, newsVerb, newsMedian } = await inNewProfile(folder, [
    ['', (page) => importNews(page, corpus)],
  ]);
  return { newsFirst, newsAll, newsVerb, newsMedian };
}

/** Each visit starts the browser anew. The profile is on disk: a private window would keep the database in memory. */
async function inNewProfile(folder, visits) {
  const server = spawn(process.execPath, [CLI, 'serve', '--port', '0']);
  const [address] = /http\S+/.exec(await once(server.stdout, 'data'));
  const profile = mkdtempSync(join(folder, 'profile-'));
  let longestTask = 0;

  async function inBrowser(hash, work) {
    const context = await chromium.launchPersistentContext(profile, {
      ...launchOptions,
      viewport: { width: 1280, height: 720 },
    });
    try {
      const [page] = context.pages();
      page.setDefaultTimeout(600_000);
      await page.exposeFunction('noteTask', (ms) => (longestTask = Math.max(longestTask, ms)));
      await page.addInitScript(installProbes);
      await page.goto(address + hash, { waitUntil: 'commit' });
      return await work(page);
    } finally {
      await context.close();
    }
  }

  try {
    const figures = {};
    for (const [hash, work] of visits) Object.assign(figures, await inBrowser(hash, work));
    return { ...figures, longestTask };
  } finally {
    server.kill();
  }
}

const shown = (page, ...what) => page.evaluate((args) => window.whenShown(...args), what);
const now = (page) => page.evaluate(() => performance.now());

/** The seconds until the first verbs are listed, and until the work is over. */
async function dropCorpus(page, corpus) {
  const session = await page.context().newCDPSession(page);
  const drag = { x: 640, y: 400, data: { items: [], files: [corpus], dragOperationsMask: 1 } };
  const droppedAt = await now(page);
  for (const type of ['dragEnter', 'dragOver', 'drop']) {
    await session.send('Input.dispatchDragEvent', { type, ...drag });
  }
  await shown(page, '[role=dialog] button.primary:enabled');
  await page.locator('[role=dialog] button.primary').click();
  await page.getByRole('navigation').getByRole('link', { name: 'Verbs' }).click();
  const first = ((await shown(page, VERB)) - droppedAt) / 1000;
  return { first, all: ((await shown(page, PROGRESS, false)) - droppedAt) / 1000 };
}

async function importNews(page, corpus) {
  await shown(page, 'main button');
  await page.waitForTimeout(3 * GLANCE_MS);
  const { first, all } = await dropCorpus(page, corpus);
  await page.waitForTimeout(3 * GLANCE_MS);
  const times = [];
  for (const place of [2, 0, 1, 5, 12]) {
    await page.getByRole('navigation').getByRole('link', { name: 'Verbs' }).click();
    await shown(page, FRAME, false);
    // Suggestions are for a frame, so the commonest is picked the moment that it is there.
    await page.evaluate((row) => {
      void window.whenShown(row).then(() => document.querySelector(row).click());
    }, `${FRAME}[aria-level="2"]`);
    times.push(...(await click(page, page.locator(VERB).nth(place), '.suggested-slots')));
  }
  return {
    newsFirst: first,
    newsAll: all,
    newsVerb: Math.max(...times),
    newsMedian: median(times),
  };
}

async function importCorpus(page, corpus) {
  await shown(page, 'main button');
  await page.waitForTimeout(3 * GLANCE_MS);
  const firstScripts = await compressedScripts(page);
  const stopWatching = await watchMemory(page.context().browser());

  const drop = (await dropCorpus(page, corpus)).all;
  await page.getByRole('navigation').getByRole('link', { name: 'Corpus' }).click();
  await page.getByRole('checkbox', { name: /^Drop/ }).first().click();
  const switchedAt = await now(page);
  await shown(page, PROGRESS);
  const clean = ((await shown(page, PROGRESS, false)) - switchedAt) / 1000;
  return { firstScripts, drop, clean, pageMemory: stopWatching() };
}

async function compressedScripts(page) {
  const addresses = await page.evaluate(() =>
    performance.getEntriesByType('resource').map(({ name }) => name),
  );
  const paths = addresses.map((each) => new URL(each).pathname).filter((p) => p.endsWith('.js'));
  const sizes = paths.map((path) => gzipSync(readFileSync(join(CLI, '../app', path))).length);
  return sizes.reduce((a, b) => a + b) / 1000;
}

/** From the press of the button to the frame that shows each result, in turn. */
async function click(page, target, ...results) {
  await page.waitForTimeout(GLANCE_MS);
  await target.hover();
  await page.evaluate((selectors) => {
    window.answered = new Promise((resolve, reject) => {
      const time = async ({ timeStamp }) => {
        const times = [];
        for (const each of selectors) times.push((await window.whenShown(each)) - timeStamp);
        return times;
      };
      const onPress = (event) => time(event).then(resolve, reject);
      window.addEventListener('pointerdown', onPress, { once: true, capture: true });
    });
  }, results);
  await Promise.all([page.mouse.down(), page.mouse.up()]);
  return page.evaluate(() => window.answered);
}

async function annotate(page) {
  const reopen = (await shown(page, VERB)) / 1000;

  const verb = page.locator(VERB).first();
  const [openVerb, examples] = await click(
    page,
    verb,
    `${FRAME}[aria-level="2"]`,
    '.sentence-list li',
  );
  const frame = page.locator(`${FRAME}[aria-level="2"]`).first();
  const [unfold] = await click(page, frame.locator('button.chevron'), `${FRAME}[aria-level="3"]`);
  await page.locator(`${FRAME}[aria-level="3"]`).first().click();
  const add = page.getByRole('button', { name: 'Add to the entry' });
  const [edit, save] = await click(page, add, '[aria-label="Frame 1"]', SAVED);
  const addSlot = page.getByRole('button', { name: 'Slot', exact: true });
  const [, saveAnother] = await click(page, addSlot, '[aria-label="Functor of slot 3"]', SAVED);
  return { reopen, openVerb, examples, unfold, edit, save, saveAnother };
}

async function search(page) {
  async function times(query) {
    await page.getByRole('searchbox').fill('');
    await shown(page, '.concordance', false);
    await page.getByRole('searchbox').fill(query);
    await page.waitForTimeout(GLANCE_MS);
    const askedAt = await now(page);
    await page.keyboard.press('Enter');
    const firstAt = await shown(page, '.concordance mark');
    return [firstAt - askedAt, (await shown(page, '[aria-label="Sort"]')) - askedAt];
  }
  const [firstHits, allHits] = await times('[lemma="dát"] []{0,3} [Case="Dat"]');
  const [firstTrees, allTrees] = await times('pattern { V -[obj]-> O; O [Case=Gen] }');
  return { firstHits, allHits, firstTrees, allTrees };
}
