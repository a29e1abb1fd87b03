import { existsSync } from 'node:fs';
import { chmod, readdir, rm } from 'node:fs/promises';
import { build } from 'esbuild';

// The renderer in build/site has a script of its own.
for (const name of existsSync('build') ? await readdir('build') : [])
  if (name !== 'site') await rm(`build/${name}`, { recursive: true });
await build({
  entryPoints: {
    'await-lab': 'src/cli/main.ts',
    engine: 'src/engine/index.ts',
    'check-worker': 'src/cli/check-worker.ts',
    'gradebook-worker': 'src/cli/gradebook/worker.ts',
  },
  // These start threads or a program from files in their own folders.
  external: ['pagefind', 'piscina'],
  outdir: 'build',
  chunkNames: 'chunks/[name]-[hash]',
  bundle: true,
  // Each dynamic import becomes a file of its own, so that a command loads only what it uses.
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  minifySyntax: true,
  minifyWhitespace: true,
  // The bundled CommonJS packages require Node's own modules.
  banner: {
    js: [
      "import { createRequire as createBundleRequire } from 'node:module';",
      'const require = createBundleRequire(import.meta.url);',
    ].join('\n'),
  },
  logLevel: 'warning',
});
await chmod('build/await-lab.js', 0o755);
