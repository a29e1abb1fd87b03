import { dirname, join, relative } from 'node:path';
import type { Plugin } from 'esbuild';
import { packageRoot } from '../../../course/built-in';
import { withoutDocs } from './docs';
import { generated, generateModules } from './generate';
import { moduleParts } from './part-list';

/** The modules that gather others. Only they get placeholders: any other importer gets the real module, and keeps it. */
const gatherer = /(^|\/)(index|create-engine)\.ts$/;

/** Splits a bundle of the engine into a core, and parts that `PartLoader` fetches when a call touches them. */
export async function engineParts(): Promise<Plugin> {
  const root = join(packageRoot(), 'src');
  const fromRoot = (path: string): string => relative(root, path).replaceAll('\\', '/');
  const deferred = Object.values(moduleParts).flat();
  const sources = await generateModules(root);
  const library = withoutDocs(join(root, 'library'));

  return {
    name: generated,
    setup(build): void {
      build.onResolve({ filter: new RegExp(`^${generated}:`) }, ({ path }) => ({
        path: path.slice(generated.length + 1),
        namespace: generated,
      }));

      build.onResolve({ filter: /^\./, namespace: 'file' }, ({ path, importer }) => {
        const from = fromRoot(importer);
        if (!gatherer.test(from) || deferred.includes(from)) return undefined;
        const target = fromRoot(join(dirname(importer), path));
        const found = [`${target}.ts`, `${target}/index.ts`, target].find(
          (module) => /\.\w+$/.test(module) && sources.has(module),
        );
        return found === undefined ? undefined : { path: found, namespace: generated };
      });

      build.onLoad({ filter: /./, namespace: generated }, ({ path }) => ({
        contents: sources.get(path),
        resolveDir: root,
      }));

      build.onLoad({ filter: /[\\/]library[\\/].*\.ts$/, namespace: 'file' }, ({ path }) =>
        library.has(path) ? { contents: library.get(path), loader: 'ts' } : undefined,
      );
    },
  };
}
