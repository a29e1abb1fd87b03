import preact from '@astrojs/preact';
import starlight from '@astrojs/starlight';
import type { AstroIntegration, AstroUserConfig } from 'astro';
import { passthroughImageService } from 'astro/config';
import { adjustSearch } from './bundling/adjust-search';
import { keepLazyStyles } from './bundling/keep-lazy-styles';
import { prebundle } from './bundling/prebundle';
import { rendererIntegration } from './bundling/renderer-integration';
import { courseIntegration } from './course-integration';

/** Astro's settings. Its build knows no course: it makes the renderer that the command runs on one. */
export function siteConfig(): AstroUserConfig {
  return {
    output: 'server',
    outDir: 'build/site',
    // Both caches default to node_modules.
    cacheDir: '.cache/astro',
    devToolbar: { enabled: false },
    image: { service: passthroughImageService() },
    integrations: [
      rendererIntegration(),
      courseIntegration(),
      preact({ include: '**/*.tsx' }),
      layoutOnly(
        starlight({
          // The course's title, description and sidebar take their places as the renderer starts.
          title: '',
          components: {
            Footer: './src/site/layout/Footer.astro',
            Head: './src/site/layout/Head.astro',
            PageTitle: './src/site/layout/PageTitle.astro',
            SiteTitle: './src/site/layout/SiteTitle.astro',
            SocialIcons: './src/site/layout/SiteLinks.astro',
          },
          customCss: ['./src/site/styles/index.css', './src/site/layout/progress.css'],
          routeMiddleware: './src/site/layout/route-data.ts',
          expressiveCode: false,
          tableOfContents: false,
        }),
      ),
    ],
    vite: {
      cacheDir: '.cache/vite',
      plugins: [keepLazyStyles(), adjustSearch(), prebundle()],
      worker: { format: 'es' },
      build: { reportCompressedSize: false },
    },
  };
}

/** Starlight without its routes and its search index, both of which need the pages while Astro builds. */
function layoutOnly({ name, hooks }: AstroIntegration): AstroIntegration {
  return {
    name,
    hooks: {
      'astro:config:setup': (context) => hooks['astro:config:setup']?.({ ...context, injectRoute: () => {} }),
      'astro:config:done': hooks['astro:config:done'],
    },
  };
}
