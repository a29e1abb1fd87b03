import { spawn } from 'node:child_process';
import { resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { webSite } from '../../src/cli/site/assemble';
import { renderCourse } from '../../src/cli/site/render-course';
import { listen, originOf, siteHandler } from '../../src/cli/site-server';
import { findChromium } from './find-chromium';

const base = '/classes/async/';

/**
 * Serves two sites, and gives their URLs to the tests: the real course, through the command that `npm start` runs,
 * and the small course in this folder, under a path that its build was not told of.
 */
export default async function setup() {
  process.env.AWAIT_LAB_CHROMIUM = await findChromium();

  const command = spawn(process.execPath, ['build/await-lab.js', 'serve', '--port', '0'], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  process.once('exit', () => command.kill());
  const [courseUrl, testSite] = await Promise.all([
    printedUrl(command.stdout),
    renderCourse(resolve('tests/browser/course')).then(webSite),
  ]);
  const server = await listen(0, siteHandler(testSite, base));
  process.env.COURSE_URL = courseUrl;
  process.env.TEST_COURSE_URL = originOf(server) + base;

  return () => {
    command.kill();
    server.close();
  };
}

export async function printedUrl(output: NodeJS.ReadableStream) {
  for await (const line of createInterface(output)) {
    const url = /http:\/\/127\.0\.0\.1:\d+\//.exec(line);
    if (url) return url[0];
  }
  throw new Error('await-lab serve ended without printing a URL.');
}
