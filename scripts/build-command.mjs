import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { chmod, readdir, readFile, rm } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import { runInThisContext } from 'node:vm';
import { build } from 'esbuild';

// The renderer in build/site has a script of its own.
for (const name of existsSync('build') ? await readdir('build') : [])
  if (name !== 'site') await rm(`build/${name}`, { recursive: true });

const engine = resolve('src/engine/index.ts');
const common = { bundle: true, target: 'node20', minifySyntax: true, minifyWhitespace: true, logLevel: 'warning' };

// A script whose value is the engine's exports. src/cli/cached-engine.ts says why.
await build({
  ...common,
  entryPoints: { 'engine-script': engine },
  outdir: 'build',
  format: 'iife',
  globalName: 'engine',
  banner: { js: '(() => { "use strict";' },
  footer: { js: 'return engine; })()' },
});
const engineExports = Object.keys(runInThisContext(await readFile('build/engine-script.js', 'utf8')));

/** Has everything else take the engine from that script. */
const cachedEngine = {
  name: 'cached-engine',
  setup({ onLoad }) {
    const contents = `import { loadEngine } from '../cli/cached-engine'; export const { ${engineExports} } = loadEngine();`;
    onLoad({ filter: /index\.ts$/ }, ({ path }) =>
      path === engine ? { contents, resolveDir: dirname(engine) } : undefined,
    );
  },
};

await build({
  ...common,
  plugins: [cachedEngine],
  entryPoints: {
    'await-lab': 'src/cli/main.ts',
    engine,
    'write-code-cache': 'scripts/write-code-cache.ts',
    'check-worker': 'src/cli/check-worker.ts',
    'gradebook-worker': 'src/cli/gradebook/worker.ts',
  },
  // These start threads or a program from files in their own folders.
  external: ['pagefind', 'piscina'],
  outdir: 'build',
  chunkNames: 'chunks/[name]-[hash]',
  // Each dynamic import becomes a file of its own, so that a command loads only what it uses.
  splitting: true,
  format: 'esm',
  platform: 'node',
  // The bundled CommonJS packages require Node's own modules.
  banner: {
    js: [
      "import { createRequire as createBundleRequire } from 'node:module';",
      'const require = createBundleRequire(import.meta.url);',
    ].join('\n'),
  },
});
execFileSync(process.execPath, ['build/write-code-cache.js'], { stdio: 'inherit' });
await rm('build/write-code-cache.js');
await chmod('build/await-lab.js', 0o755);
