import { defineConfig, type Options } from 'tsup';
import { inlinePage } from './tsup.page';

const LIBRARY: string[] = ['src/index.ts', 'src/node.ts', 'src/graphology.ts'];

const shared: Options = {
  target: 'es2022',
  tsconfig: '../../tsconfig.base.json',
  removeNodeProtocol: false,
  esbuildPlugins: [inlinePage],
};

export default defineConfig((flags) =>
  flags.dts
    ? { ...shared, entry: LIBRARY, format: ['esm', 'cjs'] }
    : [
        // The two builds run at once, so this one must not clean the files of the other.
        {
          ...shared,
          entry: [...LIBRARY, 'src/cli.ts', 'src/worker.ts'],
          format: 'esm',
          clean: ['!*.cjs'],
        },
        { ...shared, entry: LIBRARY, format: 'cjs', shims: true },
      ],
);
