import { defineConfig } from '@playwright/test';
import { findFirefox, launchOptions } from './scripts/browsers.js';

const port = Number(process.env.TEST_PORT ?? 7264);

const firefox = findFirefox();
if (!firefox) console.warn('There is no Firefox, so the main test runs in Chromium alone.');

export default defineConfig({
  testDir: 'e2e',
  timeout: 120_000,
  expect: { timeout: 20_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  workers: 2,
  use: {
    baseURL: `http://127.0.0.1:${port}/`,
    viewport: { width: 1280, height: 720 },
    actionTimeout: 20_000,
    screenshot: 'only-on-failure',
    // Filling its cache would slow every test; the one that needs it allows it.
    serviceWorkers: 'block',
  },
  projects: [
    { name: 'chromium', use: { launchOptions } },
    ...(firefox
      ? [
          {
            name: 'firefox',
            testMatch: 'main-job.spec.ts',
            // A stock Firefox is driven through a protocol that Playwright calls experimental.
            retries: 1,
            grep: /demo treebank without|real treebank with its/,
            use: {
              browserName: 'firefox',
              channel: 'moz-firefox',
              launchOptions: { executablePath: firefox },
            } as const,
          },
        ]
      : []),
  ],
  webServer: { command: `node dist/cli.js serve --port ${port}`, port },
});
