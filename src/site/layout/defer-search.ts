import type { ViteUserConfig } from 'astro';

type VitePlugin = NonNullable<ViteUserConfig['plugins']>[number];

/**
 * Starlight fetches its search interface, 28 kB gzipped, as soon as any page is idle, and has no option for that.
 * This makes its script wait for `onSearchWanted` instead. A browser test notices if Starlight's script changes.
 */
export function deferSearch(): VitePlugin {
  return {
    name: 'await-lab-defer-search',
    apply: 'build',
    transform(code, id): string | undefined {
      if (!id.includes('/starlight/components/Search.astro?astro&type=script')) return undefined;
      const waiting = code.replace('window.requestIdleCallback', 'onSearchWanted');
      return `import { onSearchWanted } from '/src/site/layout/search-wanted.ts';\n${waiting}`;
    },
  };
}
