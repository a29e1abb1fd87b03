import { join, resolve, sep } from 'node:path';
import type { AstroIntegration } from 'astro';
import { builtInCourse, packageRoot } from '../course/built-in';
import { loadCourse } from '../course/load';
import type { VitePlugin } from './bundling/vite-plugin';
import { launcherRoute, picturesFolder } from './marks';

const moduleId = 'virtual:await-lab/course';
const resolvedId = `\0${moduleId}`;

const routes = {
  '[...slug]': 'routes/CoursePage.astro',
  '404': 'routes/NotFound.astro',
  [launcherRoute]: 'routes/ScormLauncher.astro',
  playground: 'playground/playground.astro',
  progress: 'routes/Progress.astro',
  class: 'class/class.astro',
  'class/rubric.json': 'class/rubric.json.ts',
  [`${picturesFolder}/[owner]/[...path]`]: 'routes/picture.ts',
};

/** Gives pages their course: the one that the renderer is started with or, under `npm run dev`, one that is watched. */
export function courseIntegration(): AstroIntegration {
  const folder = resolve(process.env.AWAIT_LAB_COURSE ?? builtInCourse());
  return {
    name: 'await-lab',
    hooks: {
      'astro:config:setup': ({ command, updateConfig, injectRoute }) => {
        for (const [pattern, file] of Object.entries(routes))
          injectRoute({ pattern, entrypoint: `./src/site/${file}` });
        const source = (): string =>
          command === 'dev'
            ? `const workerData = ${JSON.stringify({ course: loadCourse(folder), folder })};`
            : "import { workerData } from 'node:worker_threads';";
        updateConfig({
          vite: {
            plugins: [coursePlugin(source)],
            resolve: { alias: { 'starlight-markdown': join(packageRoot(), starlightPlugins) } },
          },
        });
      },

      'astro:server:setup': ({ server }) => {
        server.watcher.add(folder);
        server.watcher.on('all', (_event, path) => {
          const loaded = server.moduleGraph.getModuleById(resolvedId);
          if (!loaded || !path.startsWith(folder + sep)) return;
          server.moduleGraph.invalidateModule(loaded);
          server.ws.send({ type: 'full-reload' });
        });
      },
    },
  };
}

/** Starlight's package does not export its Markdown plugins. */
const starlightPlugins = 'node_modules/@astrojs/starlight/integrations';

function coursePlugin(source: () => string): VitePlugin {
  return {
    name: 'await-lab-course',
    resolveId: (id) => (id === moduleId ? resolvedId : undefined),
    load: (id) =>
      id === resolvedId
        ? `${source()}\nexport default workerData.course;\nexport const folder = workerData.folder;`
        : undefined,
    transform(code, id): string | undefined {
      // Starlight lists the pages of a collection, and Astro warns that there are none.
      if (id.endsWith('/starlight/utils/routing/index.ts'))
        return code.replace(/^import .*getCollection.*/m, 'const getCollection = async () => [];');
      if (id !== '\0virtual:starlight/user-config') return undefined;
      const settings = code.replace('export default', '');
      return `import { withCourse } from '/src/site/layout/with-course.ts';\nexport default withCourse(${settings});`;
    },
  };
}
