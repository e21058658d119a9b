// Installs whatever is missing: the packages and, with --browser, what the tests drive.
import { execSync } from 'node:child_process';
import { existsSync, statSync } from 'node:fs';
import { findChromium, findFirefox, findProgram } from './browsers.js';

const run = (command) => execSync(command, { stdio: 'inherit' });
const changedAt = (file) => (existsSync(file) ? statSync(file).mtimeMs : 0);

if (changedAt('node_modules/.package-lock.json') < changedAt('package-lock.json')) {
  // A global install from git hands its flags down to here.
  run('npm ci --include=dev --ignore-scripts --global=false --location=project --prefix=.');
}

if (process.argv.includes('--browser')) {
  const missing = [
    !findChromium() && 'chromium-headless-shell',
    !findFirefox() && 'firefox-esr',
    !findProgram('xmllint') && 'libxml2-utils',
    !findProgram('parallel') && 'parallel',
  ];
  const packages = missing.filter(Boolean).join(' ');
  if (packages && process.getuid?.() === 0 && findProgram('apt-get')) {
    run(`apt-get update -q && DEBIAN_FRONTEND=noninteractive apt-get install -qy ${packages}`);
  } else if (!findChromium()) {
    run('npx playwright install chromium');
  }
}
