import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const root: string = fileURLToPath(new URL('.', import.meta.url));

export default defineConfig({
  resolve: {
    // Tests run on the sources, so any package's tests may use testkit without a build cycle.
    alias: [
      { find: /^@graph-spanners\/([\w-]+)$/, replacement: `${root}packages/$1/src/index.ts` },
      { find: /^graph-spanners$/, replacement: `${root}apps/graph-spanners/src/index.ts` },
      { find: /^graph-spanners\/(\w+)$/, replacement: `${root}apps/graph-spanners/src/$1.ts` },
    ],
  },
  test: {
    include: ['{packages,apps,bench,scripts,test}/**/*.test.ts'],
    exclude: ['**/node_modules/**', 'test/packages/**'],
    maxWorkers: '100%',
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
