// Builds the site's renderer into build/site, unless nothing that it is made from has changed.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const stampFile = 'build/site/sources.sha256';

const sources = ['src', 'public']
  .flatMap((folder) => readdirSync(folder, { recursive: true }).map((path) => join(folder, path)))
  .filter((path) => !path.startsWith(join('src', 'cli')) && statSync(path).isFile());
const hash = createHash('sha256');
for (const path of [...sources.sort(), 'astro.config.mjs', 'package-lock.json', 'tsconfig.json'])
  hash.update(`${path}\0`).update(readFileSync(path));
const stamp = hash.digest('hex');

if (!existsSync(stampFile) || readFileSync(stampFile, 'utf8') !== stamp) {
  // To stderr, because `npm pack --json` passes on what its scripts print.
  console.error("Building the site's renderer…");
  rmSync('build/site', { recursive: true, force: true });
  const { status, stdout, stderr } = spawnSync(process.execPath, ['scripts/astro.mjs', 'build'], {
    env: { ...process.env, NODE_ENV: 'production' },
    encoding: 'utf8',
  });
  if (status !== 0) {
    console.error(stdout + stderr);
    process.exit(1);
  }
  writeFileSync(stampFile, stamp);
}
