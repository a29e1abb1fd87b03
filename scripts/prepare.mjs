// npm runs this before it packs the package or installs it from git. It also does after `npm ci`, which needs no build.
import { execSync } from 'node:child_process';
import { cpSync, existsSync, lstatSync, realpathSync, unlinkSync } from 'node:fs';
import { basename, join } from 'node:path';

// Their output goes to stderr, because `npm pack --json` passes on what its scripts print.
const run = (command) => execSync(command, { stdio: ['ignore', 2, 2] });

/**
 * For `npm install --global GIT-URL`, npm clones the repository and runs `npm install` in the clone. That inherits
 * --global, and so puts a link to the clone where the package is about to be unpacked. npm then runs this script once
 * more, unpacks through the link and deletes the clone. This makes that link a folder with the dependencies in it.
 */
function replaceLinkToClone() {
  const isInnerInstall = Boolean(process.env._PACOTE_NO_PREPARE_);
  if (process.env.npm_config_global !== 'true' || isInnerInstall || !basename(process.cwd()).startsWith('git-clone'))
    return;
  const installed = join(execSync('npm root --global', { encoding: 'utf8' }).trim(), 'await-lab');
  if (!existsSync(installed) || !lstatSync(installed).isSymbolicLink() || realpathSync(installed) !== realpathSync('.'))
    return;
  run('npm prune --global=false --omit=dev --ignore-scripts --no-audit --no-fund');
  unlinkSync(installed);
  cpSync('node_modules', join(installed, 'node_modules'), { recursive: true, verbatimSymlinks: true });
}

if (process.env.npm_command !== 'ci') {
  for (const script of ['install-missing', 'build-command', 'build-renderer']) run(`node scripts/${script}.mjs`);
  replaceLinkToClone();
}
