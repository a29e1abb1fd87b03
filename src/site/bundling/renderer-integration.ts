import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { AstroIntegration } from 'astro';
import { build } from 'esbuild';
import { packageRoot } from '../../course/built-in';
import { offlineWorkerName } from '../../workbench/hosting/offline/file-list';
import { rootMark } from '../marks';

/** The installed package has these among its dependencies. Everything else is bundled into the renderer. */
const external = [
  '@astrojs/markdown-remark',
  '@mdx-js/mdx',
  'remark-directive',
  'remark-gfm',
  'remark-smartypants',
  'shiki',
];

/** Makes Astro's build the renderer: `server/entry.mjs`, and in `client/` the files that every site holds. */
export function rendererIntegration(): AstroIntegration {
  const name = 'await-lab-renderer';
  return {
    name,
    hooks: {
      'astro:config:setup': ({ command, updateConfig, addMiddleware }) => {
        updateConfig({ adapter: { name, hooks: {} } });
        if (command !== 'build') return;
        addMiddleware({ entrypoint: join(packageRoot(), 'src/site/renderer/report-failure.ts'), order: 'pre' });
        updateConfig({
          base: rootMark,
          vite: {
            experimental: { renderBuiltUrl },
          },
        });
      },

      // Not with the settings above, under which Astro also loads modules that cannot be bundled.
      'astro:build:setup': ({ updateConfig }) => updateConfig({ ssr: { noExternal: true, external } }),

      // A service worker covers only the folder that it is in, and keeps its name from version to version.
      'astro:build:done': async ({ dir }) => {
        await build({
          entryPoints: [join(packageRoot(), 'src/workbench/hosting/offline/service-worker.ts')],
          outfile: fileURLToPath(new URL(offlineWorkerName, dir)),
          bundle: true,
          minify: true,
        });
      },

      'astro:config:done': ({ setAdapter }) =>
        setAdapter({
          name,
          serverEntrypoint: join(packageRoot(), 'src/site/renderer/entry.ts'),
          exports: ['listRoutes', 'render'],
          supportedAstroFeatures: { serverOutput: 'stable', sharpImageService: 'stable', i18nDomains: 'stable' },
        }),
    },
  };
}

/** Scripts and styles, all in one folder, find each other by relative URLs, so they are the same under any base path. */
function renderBuiltUrl(file: string, host: { hostType: string; ssr: boolean }): string | { relative: boolean } {
  return host.hostType === 'css' ? `./${basename(file)}` : { relative: !host.ssr };
}
