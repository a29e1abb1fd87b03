import type { VitePlugin } from './vite-plugin';

/** Astro deletes a stylesheet that no page links to, as Monaco's is, unless a script counts it among its assets. */
export function keepLazyStyles(): VitePlugin {
  return {
    name: 'await-lab-keep-lazy-styles',
    apply: (config) => !config.build?.ssr,
    generateBundle(_options, bundle): void {
      for (const chunk of Object.values(bundle)) {
        if (chunk.type !== 'chunk' || !chunk.isDynamicEntry || !chunk.viteMetadata) continue;
        for (const stylesheet of chunk.viteMetadata.importedCss) chunk.viteMetadata.importedAssets.add(stylesheet);
      }
    },
  };
}
