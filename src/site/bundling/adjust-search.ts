import type { VitePlugin } from './vite-plugin';

/**
 * Changes two things in Starlight's search script that it has no option for, and browser tests notice if that script
 * changes. Its interface, 28 kB gzipped, waits for `onSearchWanted` and not merely for the page to be idle. And it
 * asks the page where the site's root is.
 */
export function adjustSearch(): VitePlugin {
  return {
    name: 'await-lab-adjust-search',
    apply: 'build',
    transform(code, id): string | undefined {
      if (!id.includes('/starlight/components/Search.astro?astro&type=script')) return undefined;
      return [
        "import { onSearchWanted } from '/src/site/layout/search-wanted.ts';",
        "import { thisSite } from '/src/workbench/hosting/this-site.ts';",
        code
          .replace('window.requestIdleCallback', 'onSearchWanted')
          .replaceAll('import.meta.env.BASE_URL', 'thisSite().root.pathname'),
      ].join('\n');
    },
  };
}
