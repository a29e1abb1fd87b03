import type { AstroIntegration } from 'astro';

export function progressRoute(): AstroIntegration {
  return {
    name: 'await-lab-progress',
    hooks: {
      'astro:config:setup': ({ injectRoute }) => {
        injectRoute({ pattern: 'progress', entrypoint: './src/site/layout/Progress.astro' });
        injectRoute({ pattern: 'class', entrypoint: './src/site/class/class.astro' });
        injectRoute({ pattern: 'class/rubric.json', entrypoint: './src/site/class/rubric.json.ts' });
      },
    },
  };
}
