import { join, relative, sep } from 'node:path';
import type { AstroIntegration } from 'astro';
import { builtInCourse, packageRoot } from '../course/built-in';
import { type Course, pagesOf } from '../course/course';
import { loadCourse } from '../course/load';
import { courseLinks } from './markdown/course-links';
import { importComponents } from './markdown/import-components';
import { linksUnderBase } from './markdown/links-under-base';

const moduleId = 'virtual:await-lab/course';
const resolvedId = `\0${moduleId}`;

/** Gives pages the loaded course and its components, and keeps `npm run dev` in step with the course's files. */
export function courseIntegration(folder: string, course: Course): AstroIntegration {
  const outline = join(folder, 'course.yaml');
  return {
    name: 'await-lab',
    hooks: {
      'astro:config:setup': ({ config, updateConfig, addWatchFile, injectRoute }) => {
        injectRoute({ pattern: 'playground', entrypoint: './src/site/playground/playground.astro' });
        // The sidebar is part of the configuration, so a change to the outline has to restart the server.
        addWatchFile(outline);
        updateConfig({
          markdown: {
            remarkPlugins: [
              importComponents,
              [courseLinks, pagesOf(course).map(({ id, slug }) => ({ id, slug }))],
              [linksUnderBase, config.base],
            ],
          },
          vite: {
            plugins: [
              {
                name: 'await-lab-course',
                resolveId: (id) => (id === moduleId ? resolvedId : undefined),
                load: (id) => (id === resolvedId ? courseModule(folder) : undefined),
              },
            ],
          },
        });
      },

      'astro:server:setup': ({ server }) => {
        server.watcher.add(folder);
        server.watcher.on('all', (_event, path) => {
          const loaded = server.moduleGraph.getModuleById(resolvedId);
          if (!loaded || path === outline || !path.startsWith(folder + sep)) return;
          server.moduleGraph.invalidateModule(loaded);
          server.ws.send({ type: 'full-reload' });
        });
      },
    },
  };
}

function courseModule(folder: string): string {
  const course = loadCourse(folder);
  const fromRoot = (root: string, path: string): string =>
    relative(packageRoot(), join(root, path)).replaceAll(sep, '/');
  const files = pagesOf(course).map((page) => [
    fromRoot(page.isBorrowed ? builtInCourse() : folder, page.source.path),
    page.slug,
  ]);
  return [
    `export default ${JSON.stringify({ ...course, privateChecks: {} })};`,
    `export const pageFiles = ${JSON.stringify(Object.fromEntries(files))};`,
    course.logo
      ? `export { default as logoUrl } from ${JSON.stringify(`/${fromRoot(folder, course.logo)}?url`)};`
      : 'export const logoUrl = undefined;',
  ].join('\n');
}
