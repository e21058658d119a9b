import { rmSync } from 'node:fs';
import { lezer } from '@lezer/generator/rollup';
import react from '@vitejs/plugin-react';
import type { Plugin } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import { defineConfig } from 'vitest/config';

// Inline styles are the editor's. Connections elsewhere are for a corpus at an address that the user types.
const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "worker-src 'self'",
  "manifest-src 'self'",
  "font-src 'self'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data:",
  "connect-src 'self' https: http://localhost:* http://127.0.0.1:*",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

/** In the page itself, so that it holds on any static host. The dev server needs inline scripts. */
const contentSecurityPolicy: Plugin = {
  name: 'content-security-policy',
  apply: 'build',
  transformIndexHtml: () => [
    { tag: 'meta', attrs: { 'http-equiv': 'Content-Security-Policy', content: POLICY } },
  ],
};

const offline = () =>
  VitePWA({
    injectRegister: false,
    manifest: {
      name: 'Ramec',
      short_name: 'Ramec',
      theme_color: '#2457c5',
      icons: [{ src: 'icon.svg', sizes: 'any', type: 'image/svg+xml' }],
    },
    workbox: {
      globPatterns: ['**/*.{js,css,html,woff2,png,conllu,csts}'],
      // The tagger and the parser must be at hand when the first text is dropped offline.
      maximumFileSizeToCacheInBytes: 10_000_000,
      clientsClaim: true,
    },
  });

/** Vite would make them variables, which hot loops then have to load on every turn. */
const KEEP_CONSTANTS = { topLevelVar: false };

/** The page is in dist/ too, so Vite cannot be left to empty it. */
const withoutOldChunks: Plugin = {
  name: 'without-old-chunks',
  buildStart: () => rmSync('dist/chunks', { recursive: true, force: true }),
};

// `vite build` makes the page in dist/app; `vite build --ssr` makes the command, dist/cli.js.
export default defineConfig(({ isSsrBuild }) => ({
  base: './',
  plugins: isSsrBuild
    ? [lezer(), withoutOldChunks]
    : [lezer(), react(), contentSecurityPolicy, offline()],
  worker: { format: 'es', plugins: () => [lezer()], rolldownOptions: { output: KEEP_CONSTANTS } },
  ssr: { noExternal: isSsrBuild ? true : [] },
  build: isSsrBuild
    ? {
        outDir: 'dist',
        emptyOutDir: false,
        copyPublicDir: false,
        rolldownOptions: {
          input: { cli: 'src/cli/main.ts', thread: 'src/cli/threads/thread.ts' },
          output: { chunkFileNames: 'chunks/[name]-[hash].js', ...KEEP_CONSTANTS },
        },
      }
    : { outDir: 'dist/app', assetsInlineLimit: 0, chunkSizeWarningLimit: 800 },
  test: {
    include: ['src/**/*.test.ts'],
    setupFiles: ['src/testing/setup.ts'],
    testTimeout: 120_000,
    maxWorkers: '100%',
  },
}));
