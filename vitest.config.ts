import { availableParallelism } from 'node:os';
import { resolve } from 'node:path';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  // Importing the real package would start Electron's download.
  resolve: { alias: { electron: resolve(import.meta.dirname, 'test/support/electron/index.ts') } },
  test: {
    include: ['test/**/*.test.ts'],
    // Vitest would use one of two cores, though many tests only wait for other processes.
    maxWorkers: Math.max(2, availableParallelism() - 1),
    testTimeout: 60_000,
    hookTimeout: 60_000,
    // Keeps the download off even for an import that the alias misses.
    env: { ELECTRON_OVERRIDE_DIST_PATH: 'none' },
  },
});
