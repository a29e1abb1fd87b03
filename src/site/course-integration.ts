import { join, sep } from 'node:path';
import type { AstroIntegration } from 'astro';
import { loadCourse } from '../course/load';
import { importComponents } from './markdown/import-components';
import { linksUnderBase } from './markdown/links-under-base';

const moduleId = 'virtual:await-lab/course';
const resolvedId = `\0${moduleId}`;

/** Gives pages the loaded course and its components, and keeps `npm run dev` in step with the course's files. */
export function courseIntegration(folder: string): AstroIntegration {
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
            remarkPlugins: [importComponents, [linksUnderBase, config.base]],
          },
          vite: {
            plugins: [
              {
                name: 'await-lab-course',
                resolveId: (id) => (id === moduleId ? resolvedId : undefined),
                load: (id) => (id === resolvedId ? `export default ${JSON.stringify(loadCourse(folder))}` : undefined),
              },
            ],
          },
        });
      },

      'astro:server:setup': ({ server }) => {
        server.watcher.add(folder);
        server.watcher.on('all', (_event, path) => {
          const course = server.moduleGraph.getModuleById(resolvedId);
          if (!course || path === outline || !path.startsWith(folder + sep)) return;
          server.moduleGraph.invalidateModule(course);
          server.ws.send({ type: 'full-reload' });
        });
      },
    },
  };
}
