import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Piscina } from 'piscina';
import { packageRoot } from '../../course/built-in';
import { type Course, type Page, pagesOf } from '../../course/course';
import { loadCourse } from '../../course/load';
import { CourseError, type Problem } from '../../course/problem';
import { proveMarkup } from '../../course/proof/markup';
import { picturesFolder, rootMark } from '../../site/marks';
import type { Failure, RendererData, Rendering } from '../../site/renderer/protocol';
import { UsageError } from '../usage-error';

/** A course's pages, which still hold the marks of `src/site/marks.ts`. */
export interface RenderedCourse {
  readonly course: Course;
  /** HTML, by the path of its URL below the site's root: empty, or ending in a slash. */
  readonly pages: ReadonlyMap<string, string>;
  /** The pictures that they name, and whatever else the renderer makes that is not a page. */
  readonly files: ReadonlyMap<string, Uint8Array>;
}

/** The HTML of an earlier rendering's lessons, by a hash of all that went into each. */
export type PageCache = Map<string, string>;

export const rendererFolder = join(packageRoot(), 'build/site');

/** A thread takes about as long to start and warm up as it then needs for this many pages. */
const pagesPerThread = 20;

const pictureRoute = new RegExp(`(?<=${rootMark})${picturesFolder}/[\\w%./-]+`, 'g');

/** Renders the course in a folder, or throws a `CourseError`. Nothing is written anywhere. */
export async function renderCourse(folder: string, cache: PageCache = new Map()): Promise<RenderedCourse> {
  const course: Course = { ...loadCourse(folder), privateChecks: {} };
  const keys = cacheKeys(course);
  const changed = [...keys].flatMap(([page, key]) => (cache.has(key) ? [] : [page]));
  const mistakes = changed.flatMap((page) => (page.isBorrowed ? [] : proveMarkup(page.source)));
  if (mistakes.length > 0) throw new CourseError(folder, mistakes);

  const threads = startRenderer({ course, folder }, Math.ceil(changed.length / pagesPerThread));
  try {
    const problems: Problem[] = [];
    const render = async (route: string): Promise<Buffer> => {
      const rendering: Rendering = await threads.run(route, { name: 'render' });
      if ('body' in rendering) return Buffer.from(rendering.body);
      problems.push(...problemsOf(rendering, route, course));
      return Buffer.of();
    };
    const renderAll = async (routes: readonly string[]): Promise<[string, Buffer][]> => {
      const bodies = await Promise.all(routes.map(render));
      if (problems.length > 0) throw new CourseError(folder, problems);
      return routes.map((route, index) => [route, bodies[index]]);
    };

    const common: string[] = await threads.run(undefined, { name: 'listRoutes' });
    const made = new Map(await renderAll([...changed.map(routeOf), ...common]));
    const pages = new Map([...keys].map(([page, key]) => [routeOf(page), cache.get(key) ?? '']));
    const files = new Map<string, Uint8Array>();
    for (const [route, body] of made) {
      if (route === '' || route.endsWith('/')) pages.set(route, body.toString());
      else files.set(route, body);
    }
    const pictures = new Set([...pages.values()].flatMap((html) => html.match(pictureRoute) ?? []));
    for (const [route, body] of await renderAll([...pictures])) files.set(decodeURIComponent(route), body);

    cache.clear();
    for (const [page, key] of keys) cache.set(key, pages.get(routeOf(page)) ?? '');
    return { course, pages, files };
  } finally {
    await threads.destroy();
  }
}

export function routeOf({ slug }: Page): string {
  return slug && `${slug}/`;
}

function startRenderer(workerData: RendererData, wanted: number): Piscina {
  const entry = join(rendererFolder, 'server/entry.mjs');
  if (!existsSync(entry)) throw new UsageError(`${entry} is missing. "npm run build:command" makes it.`);
  const count = Math.max(1, Math.min(wanted, availableParallelism()));
  return new Piscina({
    filename: pathToFileURL(entry).href,
    name: 'render',
    workerData,
    // A loader of this process's, such as tsx, would load parts of the renderer twice.
    execArgv: [],
    minThreads: count,
    maxThreads: count,
  });
}

/** A page shows all of itself, but of the other pages only their titles and those of their exercises. */
function cacheKeys(course: Course): Map<Page, string> {
  const outline = JSON.stringify(course, (name, value) => {
    if (name === 'source' || name === 'examples') return undefined;
    return value?.kind && value.hints ? [value.id, value.kind, value.title] : value;
  });
  const keyOf = (page: Page): string => createHash('sha256').update(outline).update(JSON.stringify(page)).digest('hex');
  return new Map(pagesOf(course).map((page) => [page, keyOf(page)]));
}

function problemsOf({ cause, problems }: Failure, route: string, course: Course): readonly Problem[] {
  if (problems) return problems;
  const page = pagesOf(course).find((each) => routeOf(each) === route);
  if (page && !page.isBorrowed) {
    const repair = 'Run "await-lab check", which names the line of most mistakes.';
    return [{ path: page.source.path, line: 1, message: `This page cannot be built. ${cause}`, repair }];
  }
  if (route.startsWith(picturesFolder)) {
    const path = decodeURIComponent(route).split('/').slice(2).join('/');
    return [{ path, line: 1, message: 'This picture cannot be read.', repair: 'Put it back, or stop showing it.' }];
  }
  throw new Error(`The page /${route} could not be built. ${cause}`);
}
