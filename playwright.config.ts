import { defineConfig } from '@playwright/test';
import { launchOptions } from './scripts/chromium.js';

const port = Number(process.env.TEST_PORT ?? 7264);

export default defineConfig({
  testDir: 'e2e',
  timeout: 120_000,
  expect: { timeout: 20_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  use: {
    baseURL: `http://127.0.0.1:${port}/`,
    viewport: { width: 1280, height: 720 },
    launchOptions,
    actionTimeout: 20_000,
    screenshot: 'only-on-failure',
  },
  webServer: { command: `node dist/cli.js serve --port ${port}`, port },
});
