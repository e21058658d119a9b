import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

// The shell draws no window of its own, and so runs the tests much sooner.
const NAMES = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
];
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

export function findProgram(name) {
  const folders = process.env.PATH?.split(delimiter) ?? [];
  return folders.map((folder) => join(folder, name)).find(existsSync);
}

/** The CHROMIUM setting, or an installed one; undefined leaves it to Playwright's own. */
export function findChromium() {
  return (
    process.env.CHROMIUM ?? NAMES.map(findProgram).find(Boolean) ?? USUAL_PLACES.find(existsSync)
  );
}

export const launchOptions = {
  executablePath: findChromium(),
  args: [
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
    '--disable-quic',
  ],
};

export const findFirefox = () => process.env.FIREFOX ?? findProgram('firefox-esr');
