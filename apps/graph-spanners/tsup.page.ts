import type { Options } from 'tsup';
import { pageAssets } from './src/report/page-assets';

/** Puts the report page's bundled script and style in place of the module that bundles them. */
export const inlinePage: NonNullable<Options['esbuildPlugins']>[number] = {
  name: 'inline-page',
  setup(build) {
    build.onLoad({ filter: /[\\/]report[\\/]page-assets\.ts$/ }, async () => ({
      contents: `export const pageAssets = async () => (${JSON.stringify(await pageAssets())});`,
    }));
  },
};
