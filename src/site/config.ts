import preact from '@astrojs/preact';
import starlight from '@astrojs/starlight';
import type { AstroUserConfig } from 'astro';
import { builtInCourse } from '../course/built-in';
import { pagesOf } from '../course/course';
import { loadCourse } from '../course/load';
import { codeTheme } from '../workbench/code/theme';
import { strings } from '../workbench/strings';
import { courseIntegration } from './course-integration';
import { keepLazyStyles } from './keep-lazy-styles';
import { deferSearch } from './layout/defer-search';
import { progressRoute } from './layout/progress-route';

const mostOpenPages = 20;

/** Astro's settings for the course in a folder. */
export function siteConfig(folder: string): AstroUserConfig {
  const course = loadCourse(folder);
  const reference = course.reference.length > 0 ? [{ title: strings.reference, lessons: course.reference }] : [];
  return {
    // Both caches default to node_modules, which builds of different courses share.
    cacheDir: '.cache/astro',
    devToolbar: { enabled: false },
    markdown: { shikiConfig: { theme: codeTheme } },
    integrations: [
      courseIntegration(folder, course),
      progressRoute(),
      preact({ include: '**/*.tsx' }),
      starlight({
        title: course.title,
        description: course.description,
        sidebar: [...course.chapters, ...reference].map(({ title, lessons }) => ({
          label: title,
          // Starlight opens the chapter of the page that is being read.
          collapsed: pagesOf(course).length > mostOpenPages,
          items: lessons.map(({ slug }) => ({ slug })),
        })),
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
        markdown: { processedDirs: [folder, builtInCourse()] },
      }),
    ],
    vite: {
      cacheDir: '.cache/vite',
      // The command builds beside a link to node_modules, and Astro loses the styles of components far outside its root.
      resolve: { preserveSymlinks: true },
      plugins: [keepLazyStyles(), deferSearch()],
      worker: { format: 'es' },
      // Monaco is one large file by design, and loads only on Edit.
      build: { chunkSizeWarningLimit: 4000, reportCompressedSize: false },
    },
  };
}
