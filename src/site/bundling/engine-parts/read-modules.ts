import { runInThisContext } from 'node:vm';
import { build } from 'esbuild';

export type Exports = Readonly<Record<string, unknown>>;

/** Evaluates the modules as they are on disk now, and gives the exports of each by its path from `root`. */
export async function readModules(root: string, paths: readonly string[]): Promise<Record<string, Exports>> {
  const imports = paths.map((path, index) => `import * as m${index} from ${JSON.stringify(`./${path}`)};`);
  const { outputFiles } = await build({
    stdin: {
      contents: `${imports.join('')} export default [${paths.map((_, index) => `m${index}`)}];`,
      resolveDir: root,
    },
    bundle: true,
    format: 'iife',
    globalName: 'bundle',
    write: false,
    logLevel: 'silent',
  });
  const modules: Exports[] = runInThisContext(`(() => { ${outputFiles[0].text}; return bundle.default; })()`);
  return Object.fromEntries(paths.map((path, index) => [path, modules[index]]));
}
