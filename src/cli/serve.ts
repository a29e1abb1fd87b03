import type { RequestListener } from 'node:http';
import { CourseError } from '../course/problem';
import { findCourse } from './course-folder';
import { webSite } from './site/assemble';
import { Preview } from './site/preview';
import { type PageCache, renderCourse } from './site/render-course';
import { watchCourse } from './site/watch-course';
import { listen, originOf, siteHandler } from './site-server';
import { UsageError } from './usage-error';

export interface ServeFlags {
  readonly port?: number;
  readonly host?: string;
}

/** Builds a course's site and serves it until the process is interrupted. A course that is named is also watched. */
export async function serve(given: string | undefined, { port, host }: ServeFlags): Promise<void> {
  const folder = findCourse(given);
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => process.exit());

  // The port is taken first, so that a busy one is reported before the wait. Early requests wait for the build.
  let handler: Promise<RequestListener> | undefined;
  const forward: RequestListener = (request, response) => {
    handler?.then(
      (handle) => handle(request, response),
      () => response.destroy(),
    );
  };
  const server = await listen(port, forward, host);
  try {
    console.log('Building the site…');
    handler = given === undefined ? buildOnce(folder) : keepBuilding(folder);
    await handler;
  } catch (error) {
    server.close();
    throw error;
  }
  console.log(`Serving the course at ${originOf(server)}/`);
  console.log(`${given === undefined ? '' : 'Open pages reload when you save a file. '}Press Ctrl+C to stop.`);
}

async function buildOnce(folder: string): Promise<RequestListener> {
  return siteHandler(await webSite(await renderCourse(folder), '/'));
}

async function keepBuilding(folder: string): Promise<RequestListener> {
  const preview = new Preview();
  const cache: PageCache = new Map();
  let builds = 0;
  await watchCourse(folder, async () => {
    const start = performance.now();
    try {
      preview.showSite(await webSite(await renderCourse(folder, cache), '/'));
      if (builds > 0) console.log(`Rebuilt in ${((performance.now() - start) / 1000).toFixed(1)} s.`);
    } catch (error) {
      const isExpected = error instanceof CourseError || error instanceof UsageError;
      console.error(isExpected ? `error: ${error.message}` : error);
      preview.showMistake(error instanceof Error ? error.message : String(error));
    }
    builds++;
  });
  return preview.handle;
}
