import type { RequestListener } from 'node:http';
import type { Page } from '@playwright/test';
import { webSite } from '../../src/cli/site/assemble';
import type { Files } from '../../src/cli/site/files';
import { siteHandler } from '../../src/cli/site-server';
import { expectAccessible } from './accessibility';
import { expect } from './helpers';
import { renderedCourse, reworded, saveForOffline, searchForReading, solveEnding, solveTotal, test } from './hosts';

const base = '/fall 2026/async/'.replace(' ', '%20');

/** The host itself is cut off, because a browser's offline switch does not reach all of its workers. */
const unreachable: RequestListener = (request) => request.socket.destroy();

const edition = (title: string) => webSite(reworded(renderedCourse(), 'Test course', title));
const brand = (page: Page) => page.locator('.brand');

/** The versions of which the browser has a whole copy. */
const savedVersions = (page: Page) =>
  page.evaluate(async (list) => {
    const receipts = await Promise.all((await caches.keys()).map((cacheName) => caches.match(list, { cacheName })));
    return Promise.all(receipts.flatMap((receipt) => (receipt ? [receipt.json().then(({ version }) => version)] : [])));
  }, `${base}offline.json`);
const versionOf = (site: Files) => JSON.parse(String(site.get('offline.json'))).version;

test('a first visit fetches nothing for it, and once saved the editor, checks and search work with no host', async ({
  page,
  host,
}) => {
  host.handler = siteHandler(await edition('First'), base);
  await page.goto(host.origin + base);
  await page.waitForLoadState('networkidle');
  expect(
    host.requests.filter((url) => /offline[-.](worker|json)|control|monaco|worker|pagefind|basics/.test(url)),
  ).toEqual([]);
  expect(await page.evaluate(() => navigator.serviceWorker.getRegistrations())).toEqual([]);
  await saveForOffline(page);
  await expectAccessible(page);

  host.handler = unreachable;
  await (await page.context().newCDPSession(page)).send('Network.clearBrowserCache');
  await page.goto(`${host.origin}${base}basics/practice`);
  await solveTotal(page);
  await searchForReading(page);

  await page.getByRole('button', { name: 'Remove offline copy' }).click();
  await expect(page.locator('.offline')).toContainText('removed');
  expect(await page.evaluate(() => caches.keys())).toEqual([]);
  await expect(page.goto(host.origin + base)).rejects.toThrow();
});

test('a new version shows at once, and replaces the saved one only when all of it has arrived', async ({
  page,
  host,
}) => {
  const [first, second, third] = [await edition('First'), await edition('Second'), await edition('Third')];
  host.handler = siteHandler(first, base);
  await page.goto(host.origin + base);
  await saveForOffline(page);

  // An upload that is half done.
  const lesson = 'basics/reading/index.html';
  host.handler = siteHandler(new Map([...second, [lesson, first.get(lesson)]]), base);
  host.requests.length = 0;
  await page.reload();
  await expect(brand(page)).toHaveText('Second');
  await expect.poll(() => host.requests).toContain(`${base}basics/reading/`);
  await expect.poll(() => page.evaluate(async () => (await navigator.locks.query()).held)).toEqual([]);
  host.handler = unreachable;
  await page.reload();
  await expect(brand(page)).toHaveText('First');

  for (const site of [second, third]) {
    host.handler = siteHandler(site, base);
    await page.reload();
    await expect.poll(() => savedVersions(page)).toContain(versionOf(site));
  }
  await expect.poll(() => savedVersions(page)).toEqual([second, third].map(versionOf));
  expect(host.requests.filter((url) => url.includes('monaco'))).toEqual([]);
  host.handler = (_request, response) => response.writeHead(503).end();
  await page.goto(`${host.origin}${base}basics/reading/`);
  await expect(brand(page)).toHaveText('Third');

  // A connection that never answers.
  host.handler = () => {};
  await page.goto(host.origin + base);
  await expect(brand(page)).toHaveText('Third');
});

test('a save that fails names the file, and can be tried again', async ({ page, host }) => {
  const site = await edition('First');
  host.handler = siteHandler(new Map([...site].filter(([path]) => path !== 'pagefind/pagefind.js')), base);
  await page.goto(host.origin + base);
  await page.getByRole('button', { name: 'Save for offline' }).click();
  await expect(page.locator('.offline')).toContainText('did not give the file pagefind/pagefind.js');
  expect(await savedVersions(page)).toEqual([]);
  host.handler = siteHandler(site, base);
  await saveForOffline(page);
});

test('two courses on one origin, one below the other, keep their own progress and copies', async ({ page, host }) => {
  const other = await webSite(reworded(renderedCourse(), /test.course/gi, 'other'));
  const [outer, inner] = [siteHandler(await edition('First')), siteHandler(other, '/other/')];
  host.handler = (request, response) => (request.url?.startsWith('/other/') ? inner : outer)(request, response);
  await page.goto(`${host.origin}/basics/practice/`);
  await solveEnding(page);
  await saveForOffline(page);
  await page.goto(`${host.origin}/other/`);
  await saveForOffline(page);

  host.handler = unreachable;
  await page.goto(`${host.origin}/other/progress/`);
  await expect(page.getByRole('button', { name: 'Export' })).toBeEnabled();
  await expect(page.locator('.overall .total')).toContainText('0 of 3');
  await brand(page).click();
  await page.getByRole('button', { name: 'Remove offline copy' }).click();
  await expect(page.locator('.offline')).toContainText('removed');
  await page.goto(`${host.origin}/progress/`);
  await expect(brand(page)).toHaveText('First');
  await expect(page.locator('.overall .total')).toContainText('1 of 3');
});
