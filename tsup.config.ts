import { defineConfig } from 'tsup';

// Shared by every package: tsup looks upwards from the package's folder.
export default defineConfig((flags) => ({
  entry: ['src/index.ts'],
  format: ['esm', 'cjs'],
  target: 'es2022',
  platform: 'neutral',
  tsconfig: '../../tsconfig.base.json',
  clean: !flags.dts,
}));
