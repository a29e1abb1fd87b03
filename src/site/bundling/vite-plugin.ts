import type { ViteUserConfig } from 'astro';

export type VitePlugin = NonNullable<ViteUserConfig['plugins']>[number];
