/** What a learner downloads, measured on the built course. */
import { resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { chromium } from '@playwright/test';
import { webSite } from '../../src/cli/site/assemble';
import type { Files } from '../../src/cli/site/files';
import { renderCourse, routeOf } from '../../src/cli/site/render-course';
import { listen, originOf, siteHandler } from '../../src/cli/site-server';
import { lessonsOf } from '../../src/course/course';
import { findChromium } from '../browser/find-chromium';
import { BuiltWorker } from '../workbench/built-worker';
import { courseCalls } from '../workbench/course-calls';
import { median, type Row } from './row';

interface Download {
  readonly name: string;
  readonly bytes: number;
}

const kB = (bytes: number): string => `${(bytes / 1000).toFixed(0)} kB`;
const largestOf = (all: readonly Download[]): Download => all.reduce((a, b) => (b.bytes > a.bytes ? b : a));

function summary(all: readonly Download[]): string {
  const { name, bytes } = largestOf(all);
  return `median ${kB(median(all.map((each) => each.bytes)))}, largest ${kB(bytes)} (${name})`;
}

export async function benchDownloads(): Promise<Row[]> {
  const rendered = await renderCourse(resolve('content'));
  const site = await webSite(rendered);
  return [await lessonScripts(site, lessonsOf(rendered.course).map(routeOf)), await engineDownloads(site)];
}

/** Opens each lesson in Chromium, in a window so tall that every card starts. */
async function lessonScripts(site: Files, routes: readonly string[]): Promise<Row> {
  const server = await listen(0, siteHandler(site));
  const browser = await chromium.launch({ executablePath: await findChromium() });
  const lessons: Download[] = [];
  let moved = 0;
  try {
    for (const route of routes) {
      const page = await browser.newPage({ viewport: { width: 1280, height: 6000 }, serviceWorkers: 'block' });
      const scripts: Promise<Buffer>[] = [];
      page.on('response', (response) => {
        if (response.request().resourceType() === 'script') scripts.push(response.body());
      });
      await page.goto(`${originOf(server)}/${route}`, { waitUntil: 'networkidle' });
      const inline = await page.locator('script:not([src])').allTextContents();
      const sizes = [...(await Promise.all(scripts)), inline.join('')].map((script) => gzipSync(script).length);
      lessons.push({ name: route, bytes: sizes.reduce((sum, size) => sum + size) });
      const shifts = await page.evaluate(() => {
        const observer = new PerformanceObserver(() => {});
        observer.observe({ type: 'layout-shift', buffered: true });
        return observer.takeRecords().length;
      });
      if (shifts > 0) moved++;
      await page.close();
    }
  } finally {
    await browser.close();
    server.close();
  }
  return {
    work: "A lesson's JavaScript before the first interaction",
    reach: 'at most 70 kB gzip, and no layout shift',
    measured: `${summary(lessons)}; layout shifts in ${moved} of ${lessons.length} lessons`,
    holds: largestOf(lessons).bytes <= 70_000 && moved === 0,
  };
}

/** Makes each Run and Check of the course with the site's own worker, as a first visitor's first call. */
async function engineDownloads(site: Files): Promise<Row> {
  const worker = new BuiltWorker(new Map([...site].map(([path, content]) => [path.replace('_astro/', ''), content])));
  const calls: (Download & { readonly button: string; readonly turns: number })[] = [];
  try {
    for (const { name, button, make } of courseCalls()) {
      const { gzipBytes, turns } = await worker.visit(async (engine) => make(engine));
      calls.push({ name, button, bytes: gzipBytes, turns: turns.length });
    }
  } finally {
    await worker.close();
  }
  const buttons = ['Run', 'Check'].map((name) => {
    const own = calls.filter(({ button }) => button === name);
    const within = own.filter(({ bytes }) => bytes <= 300_000).length;
    return `${name}: ${summary(own)}, ${within} of ${own.length} within reach`;
  });
  const turns = calls.map((call) => call.turns);
  return {
    work: "The engine's download",
    reach: 'at most 300 kB gzip',
    measured: [
      ...buttons,
      `core ${kB(worker.coreGzipBytes)}, with every part ${kB(worker.wholeGzipBytes)}`,
      `turns of fetching after the core: median ${median(turns)}, most ${Math.max(...turns)}`,
    ].join('; '),
    holds: largestOf(calls).bytes <= 300_000,
  };
}
