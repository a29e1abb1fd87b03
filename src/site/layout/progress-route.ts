import type { AstroIntegration } from 'astro';

export function progressRoute(): AstroIntegration {
  return {
    name: 'await-lab-progress',
    hooks: {
      'astro:config:setup': ({ injectRoute }) =>
        injectRoute({ pattern: 'progress', entrypoint: './src/site/layout/Progress.astro' }),
    },
  };
}
