import { spawn } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { serialize } from 'node:v8';
import { webSite } from '../../src/cli/site/assemble';
import { renderCourse } from '../../src/cli/site/render-course';
import { listen, originOf, siteHandler } from '../../src/cli/site-server';
import { printedUrl } from '../cli/printed-url';
import { findChromium } from './find-chromium';

const base = '/classes/async/';

/**
 * Serves two sites, and gives their URLs to the tests: the real course, through the command that `npm start` runs,
 * and the small course in this folder, under a path that its build was not told of. Tests that host the small course
 * in other ways start from the same rendering.
 */
export default async function setup() {
  process.env.AWAIT_LAB_CHROMIUM = await findChromium();

  const command = spawn(process.execPath, ['build/await-lab.js', 'serve', '--port', '0'], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  process.once('exit', () => command.kill());
  const [courseUrl, rendered] = await Promise.all([
    printedUrl(command.stdout),
    renderCourse(resolve('tests/browser/course')),
  ]);
  const server = await listen(0, siteHandler(await webSite(rendered), base));
  const folder = mkdtempSync(join(tmpdir(), 'await-lab-rendering-'));
  process.env.COURSE_URL = courseUrl;
  process.env.TEST_COURSE_URL = originOf(server) + base;
  process.env.TEST_COURSE_RENDERING = join(folder, 'course');
  writeFileSync(process.env.TEST_COURSE_RENDERING, serialize(rendered));

  return () => {
    command.kill();
    server.close();
    rmSync(folder, { recursive: true });
  };
}
