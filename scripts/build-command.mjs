import { chmod, rm } from 'node:fs/promises';
import { build } from 'esbuild';

await rm('build', { recursive: true, force: true });
await build({
  entryPoints: {
    'await-lab': 'src/cli/main.ts',
    'check-worker': 'src/cli/check-worker.ts',
    'gradebook-worker': 'src/cli/gradebook/worker.ts',
  },
  // Piscina starts its threads from a file in its own folder.
  external: ['piscina'],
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
