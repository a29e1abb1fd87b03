import { defineCollection } from 'astro:content';
import { docsSchema } from '@astrojs/starlight/schema';

// Starlight needs this collection to exist. It stays empty: `src/site/routes/CoursePage.astro` renders the pages.
export const collections = { docs: defineCollection({ loader: () => [], schema: docsSchema() }) };
