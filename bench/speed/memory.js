import { readFileSync } from 'node:fs';

const SAMPLE_MS = 250;

/** Shared pages count once, divided among the processes that have them. Linux only. */
function megabytesOf(pid) {
  try {
    const [, kilobytes] = /^Pss:\s+(\d+)/m.exec(readFileSync(`/proc/${pid}/smaps_rollup`, 'utf8'));
    return (1024 * kilobytes) / 1e6;
  } catch {
    return 0;
  }
}

/** Watches all the browser's processes. The function that it returns stops, and gives the peak. */
export async function watchMemory(browser) {
  const session = await browser.newBrowserCDPSession();
  let peak = 0;
  const sample = async () => {
    const { processInfo } = await session.send('SystemInfo.getProcessInfo');
    peak = Math.max(
      peak,
      processInfo.map(({ id }) => megabytesOf(id)).reduce((a, b) => a + b),
    );
  };
  const timer = setInterval(() => sample().catch(() => undefined), SAMPLE_MS);
  return () => {
    clearInterval(timer);
    return peak;
  };
}
