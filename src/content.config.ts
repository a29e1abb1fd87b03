import { defineCollection } from 'astro:content';
import { pageFiles } from 'virtual:await-lab/course';
import { docsSchema } from '@astrojs/starlight/schema';
import { glob } from 'astro/loaders';

export const collections = {
  docs: defineCollection({
    loader: glob({ pattern: Object.keys(pageFiles), generateId: ({ entry }) => pageFiles[entry] || 'index' }),
    schema: docsSchema(),
  }),
};
