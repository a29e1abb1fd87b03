import { mkdirSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { build, type OutputFile } from 'esbuild';
import { minifySync } from 'oxc-minify';
import { packageRoot } from '../../course/built-in';
import { engineParts } from './engine-parts/plugin';
import type { VitePlugin } from './vite-plugin';

const inPackage = (path: string): string => join(packageRoot(), path).replaceAll('\\', '/');

const engine = inPackage('src/engine/index.ts');
const monaco = inPackage('src/workbench/code/monaco-editor.ts');
const engineWorker = inPackage('src/workbench/engine/worker.ts');
const outdir = inPackage('.cache/prebundled');

const workerUrl = /(?<=new Worker\(\s*new URL\()'([^']+)'(?=, import\.meta\.url\))/g;

/** Stands before the name of a file that esbuild made, which Vite is not to look into. */
const prebundled = 'prebundled:';

/**
 * Keeps the large parts from Vite, which takes most of a minute over what esbuild does in a second or two. Each worker
 * and Monaco become files beside Vite's own, and the renderer uses the engine that was built with the command.
 */
export function prebundle(): VitePlugin {
  return {
    name: 'await-lab-prebundle',
    apply: 'build',
    enforce: 'pre',

    async resolveId(id, importer, options) {
      if (id.startsWith(prebundled)) return { id: `./${id.slice(prebundled.length)}`, external: 'absolute' };
      if (!options.ssr || !/\/engine(\/index)?$/.test(id)) return undefined;
      const resolved = await this.resolve(id, importer, options);
      return resolved?.id === engine ? { id: '#engine', external: true } : undefined;
    },

    async transform(code, id, options) {
      if (!id.startsWith(inPackage('src/'))) return undefined;
      const emit = async (entry: string): Promise<Bundle> => {
        const result = await bundle(entry);
        for (const { path, contents } of result.scripts)
          this.emitFile({ type: 'asset', fileName: `_astro/${basename(path)}`, source: contents });
        return result;
      };

      if (id === monaco) {
        if (options?.ssr) return { code: 'export default {};', syntheticNamedExports: true };
        const { main, styles } = await emit(id);
        return `import ${JSON.stringify(styles)};\nexport * from '${prebundled}${main}';`;
      }

      let changed = code;
      for (const [literal, path] of code.matchAll(workerUrl)) {
        const main = options?.ssr ? '' : (await emit(resolve(dirname(id), path))).main;
        // Vite takes up only a URL that is one literal.
        changed = changed.replace(`new URL(${literal}`, `new URL(String('./${main}')`);
      }
      return changed === code ? undefined : changed;
    },
  };
}

interface Bundle {
  readonly main: string;
  readonly scripts: readonly OutputFile[];
  /** The path of its stylesheet, which is left to Vite, so that it loads before the script runs. */
  readonly styles?: string;
}

/** Oxc's choice of names gzips about 2.5% smaller than esbuild's, which the engine's download needs. */
function tightened({ path, text }: OutputFile): Uint8Array {
  const { code, errors } = minifySync(path, text, { module: true, compress: { target: 'es2022' } });
  if (errors.length > 0) throw new Error(`${path} cannot be minified: ${errors[0].message}`);
  return Buffer.from(code);
}

export async function bundle(entry: string): Promise<Bundle> {
  const name = basename(entry, '.ts');
  const isEngine = entry.replaceAll('\\', '/') === engineWorker;
  const { outputFiles } = await build({
    entryPoints: [entry],
    outdir,
    entryNames: '[name]-[hash]',
    chunkNames: 'part-[name]-[hash]',
    bundle: true,
    splitting: true,
    format: 'esm',
    minify: true,
    charset: 'ascii',
    loader: { '.ttf': 'file' },
    write: false,
    logLevel: 'error',
    plugins: isEngine ? [await engineParts()] : [],
  });
  const scripts = outputFiles.filter(({ path }) => path.endsWith('.js'));
  if (isEngine) for (const script of scripts) script.contents = tightened(script);
  mkdirSync(outdir, { recursive: true });
  for (const file of outputFiles) if (!scripts.includes(file)) writeFileSync(file.path, file.contents);
  const own = outputFiles.map(({ path }) => path).filter((path) => basename(path).startsWith(`${name}-`));
  const [main] = own.filter((path) => path.endsWith('.js'));
  return { main: basename(main), scripts, styles: own.find((path) => path.endsWith('.css')) };
}
