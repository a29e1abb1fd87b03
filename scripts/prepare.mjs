// npm runs this before it packs the package or installs it from git. It also does after `npm ci`, which needs no build.
if (process.env.npm_command !== 'ci') {
  await import('./build-command.mjs');
  await import('./build-renderer.mjs');
}
