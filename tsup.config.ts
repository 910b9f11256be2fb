import { defineConfig } from 'tsup';

// Shared by every package: tsup looks upwards from the package's folder.
export default defineConfig((flags) => ({
  entry: ['src/index.ts'],
  format: ['esm', 'cjs'],
  target: 'es2022',
  // Folds constants in, which a user's bundler cannot do with the `var` that they would become.
  minifySyntax: true,
  platform: 'neutral',
  tsconfig: '../../tsconfig.base.json',
  clean: !flags.dts,
}));
