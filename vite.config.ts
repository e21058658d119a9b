import { lezer } from '@lezer/generator/rollup';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';

// `vite build` makes the page in dist/app; `vite build --ssr` makes the command, dist/cli.js.
export default defineConfig(({ isSsrBuild }) => ({
  base: './',
  plugins: [lezer(), react()],
  worker: { format: 'es', plugins: () => [lezer()] },
  ssr: { noExternal: isSsrBuild ? true : [] },
  build: isSsrBuild
    ? {
        outDir: 'dist',
        emptyOutDir: false,
        copyPublicDir: false,
        rolldownOptions: { input: { cli: 'src/cli/main.ts' }, output: { codeSplitting: false } },
      }
    : { outDir: 'dist/app', chunkSizeWarningLimit: 800 },
  test: {
    include: ['src/**/*.test.ts'],
    setupFiles: ['src/testing/setup.ts'],
    testTimeout: 120_000,
  },
}));
