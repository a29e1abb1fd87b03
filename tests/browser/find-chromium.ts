import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { brotliDecompressSync } from 'node:zlib';
import { chromium as playwrightChromium } from '@playwright/test';

const commands = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

const starts = (path: string) => spawnSync(path, ['--version']).status === 0;

/** The browser for the tests: the one named by AWAIT_LAB_CHROMIUM, one on PATH, the one from npm, or Playwright's own. */
export async function findChromium() {
  const named = process.env.AWAIT_LAB_CHROMIUM;
  if (named && !existsSync(named)) throw new Error(`AWAIT_LAB_CHROMIUM names ${named}, which does not exist.`);
  return named || onPath() || (await fromNpm()) || fromPlaywright();
}

function onPath() {
  const folders = (process.env.PATH ?? '').split(delimiter);
  // Ubuntu's chromium-browser may be only a note that asks for a snap, so being there is not enough.
  return commands.flatMap((command) => folders.map((folder) => join(folder, command))).find(starts);
}

async function fromNpm() {
  if (process.platform !== 'linux' || process.arch !== 'x64') return undefined;
  const { default: chromium } = await import('@sparticuz/chromium');
  const path = await chromium.executablePath();
  if (!existsSync('/etc/fonts/fonts.conf')) process.env.FONTCONFIG_PATH ??= join(tmpdir(), 'fonts');
  if (starts(path)) return path;

  // The system lacks NSS, of which the package carries a copy.
  const libraries = join(tmpdir(), 'await-lab-chromium-libraries');
  mkdirSync(libraries, { recursive: true });
  const archive = brotliDecompressSync(readFileSync('node_modules/@sparticuz/chromium/bin/al2023.tar.br'));
  execFileSync('tar', ['-x', '-f', '-', '-C', libraries], { input: archive });
  process.env.LD_LIBRARY_PATH = [join(libraries, 'lib'), process.env.LD_LIBRARY_PATH].filter(Boolean).join(delimiter);
  return starts(path) ? path : undefined;
}

function fromPlaywright() {
  const path = playwrightChromium.executablePath();
  if (!existsSync(path)) {
    const install = ['node_modules/@playwright/test/cli.js', 'install', '--no-shell', 'chromium'];
    execFileSync(process.execPath, install, { stdio: 'inherit' });
  }
  return path;
}
