import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Command, InvalidArgumentError } from 'commander';
import { builtFile } from '../built-file';
import { Failure, print } from '../output/output';

/** Browsers keep storage by address, so the user's work is only found again on the same port. */
const DEFAULT_PORT = 7263;

const MEDIA_TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.webmanifest': 'application/manifest+json',
  '.svg': 'image/svg+xml',
  '.woff2': 'font/woff2',
};

const OPENERS: Partial<Record<NodeJS.Platform, string>> = { darwin: 'open', win32: 'explorer' };

export const command = new Command('serve')
  .description('serve the app to this computer')
  .option('--port <N>', 'your work is stored under this port; 0 takes any', readPort, DEFAULT_PORT)
  .option('--open', 'open it in the browser')
  .addHelpText('after', '\nExample:\n  ramec serve --open')
  .action(async ({ port, open }: { port: number; open?: true }) => {
    const files = appFiles();
    const server = createServer((request, response) => {
      const path = request.url?.replace(/\?.*/, '').replace(/^\/$/, '/index.html') ?? '';
      const content = files.get(path);
      response.writeHead(content ? 200 : 404, {
        'Content-Type': (content && MEDIA_TYPES[extname(path)]) ?? 'text/plain; charset=utf-8',
        'Content-Security-Policy': "frame-ancestors 'none'",
        'Cache-Control': 'no-cache',
        'X-Content-Type-Options': 'nosniff',
      });
      response.end(content ?? 'Not found');
    });
    await once(server.listen(port, '127.0.0.1'), 'listening').catch((error: unknown) => {
      const { code, message } = error as NodeJS.ErrnoException;
      const inUse = `Port ${port} is in use. Ramec may be running there; if not, choose a --port.`;
      throw new Failure(code === 'EADDRINUSE' ? inUse : message);
    });

    const address = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
    await print(`Ramec is at ${address}\n`);
    if (open) {
      // With no desktop to open it on, the address above is enough.
      spawn(OPENERS[process.platform] ?? 'xdg-open', [address], { stdio: 'ignore', detached: true })
        .on('error', () => undefined)
        .unref();
    }
  });

function readPort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) < 65536) return Number(text);
  throw new InvalidArgumentError('A port is a number up to 65535.');
}

/** Read once and looked up by exact path, so no request ever reaches the file system. */
function appFiles(): Map<string, Buffer> {
  const root = fileURLToPath(builtFile('app'));
  if (!existsSync(root)) throw new Failure('The app is not built. Run "npm run build".');
  const files = readdirSync(root, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => join(parentPath, name));
  return new Map(
    files.map((file) => [`/${relative(root, file).replaceAll(sep, '/')}`, readFileSync(file)]),
  );
}
