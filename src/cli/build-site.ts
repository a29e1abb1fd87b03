import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, mkdtempSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { builtInCourse, packageRoot } from '../course/built-in';
import { pagesOf } from '../course/course';
import { loadCourse } from '../course/load';
import { CourseError } from '../course/problem';
import { proveMarkup } from '../course/proof/markup';
import { UsageError } from './usage-error';

const siteSources = ['src', 'public', 'content', 'astro.config.mjs', 'package.json', 'tsconfig.json'];

/**
 * Builds a course's site and returns the folder that holds it, which lasts until this process ends.
 *
 * Astro resolves a page's imports from the page's own folder, and writes beside its sources. So the build runs in a
 * temporary copy of both the site and the course, which leaves the course's folder and this package untouched.
 */
export async function buildSite(courseFolder: string, base = '/'): Promise<string> {
  // Fails here, where the message can name the author's own files.
  const problems = pagesOf(loadCourse(courseFolder)).flatMap((page) =>
    page.isBorrowed ? [] : proveMarkup(page.source),
  );
  if (problems.length > 0) throw new CourseError(courseFolder, problems);

  const stage = realpathSync(mkdtempSync(join(tmpdir(), 'await-lab-site-')));
  const cancelled = new AbortController();
  process.once('exit', () => {
    cancelled.abort();
    rmSync(stage, { recursive: true, force: true, maxRetries: 3 });
  });

  const root = packageRoot();
  const astro = dirname(createRequire(join(root, 'package.json')).resolve('astro/package.json'));
  for (const source of siteSources) cpSync(join(root, source), join(stage, source), { recursive: true });
  const staged = join(stage, realpathSync(courseFolder) === realpathSync(builtInCourse()) ? 'content' : 'course');
  if (!existsSync(staged))
    cpSync(realpathSync(courseFolder), staged, { recursive: true, dereference: true, filter: isContent });
  symlinkSync(dirname(astro), join(stage, 'node_modules'), 'junction');

  const build = spawn(process.execPath, ['--preserve-symlinks', join(astro, 'astro.js'), 'build', '--base', base], {
    cwd: stage,
    env: { ...process.env, ASTRO_TELEMETRY_DISABLED: '1', NODE_ENV: 'production', AWAIT_LAB_COURSE: staged },
    stdio: ['ignore', 'ignore', 'pipe'],
    signal: cancelled.signal,
    killSignal: 'SIGKILL',
  });
  let errors = '';
  build.stderr.setEncoding('utf8').on('data', (text) => {
    errors += text;
  });
  const [status] = await once(build, 'close');
  if (status !== 0) {
    throw new UsageError(`The site could not be built.\n${errors.replaceAll(staged, courseFolder)}`);
  }
  return join(stage, 'dist');
}

function isContent(path: string): boolean {
  return !['.git', 'node_modules'].includes(basename(path)) && existsSync(path);
}
