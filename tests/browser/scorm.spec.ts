import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { unzipSync } from 'fflate';
import { scormPackage } from '../../src/cli/site/scorm-package';
import { siteHandler } from '../../src/cli/site-server';
import { expect } from './helpers';
import { type Host, renderedCourse, searchForReading, solveEnding, solveTotal, test } from './hosts';

const path = '/pluginfile.php/4711/mod_scorm/content/3%20(new)/';

let files: Map<string, Uint8Array>;

test.beforeAll(async () => {
  files = new Map(Object.entries(unzipSync(await scormPackage(renderedCourse()))));
});

test.beforeEach(({ host }) => {
  const content = siteHandler(files, path);
  host.handler = (request, response) => {
    if (request.url === '/player')
      response.writeHead(200, { 'Content-Type': 'text/html' }).end('<!doctype html><body>');
    else if (request.url?.endsWith('/')) response.writeHead(403).end('No directory index.');
    else content(request, response);
  };
});

/** Launches the package as a learning system does, with scorm-again as its side, and gives the course's frame. */
async function launch(page: Page, host: Host, cmi: object) {
  await page.goto(`${host.origin}/player`);
  await page.addScriptTag({ content: readFileSync('node_modules/scorm-again/dist/scorm12.min.js', 'utf8') });
  await page.evaluate(
    ([cmi, manifest, path]) => {
      window.API = new Scorm12API({ logLevel: 5, mastery_override: false });
      API.loadFromJSON({ cmi });
      window.calls = [];
      API.on('LMSCommit', () => calls.push('commit'));
      API.on('LMSFinish', () => calls.push('finish'));
      const resource = new DOMParser().parseFromString(manifest, 'text/xml').querySelector('resource');
      const frame = Object.assign(document.createElement('iframe'), { width: 1250, height: 700 });
      document.body.append(Object.assign(frame, { src: path + resource.getAttribute('href') }));
    },
    [cmi, Buffer.from(files.get('imsmanifest.xml')).toString(), path],
  );
  return page.frameLocator('iframe').frameLocator('iframe');
}

const reported = (page: Page) => page.evaluate(() => JSON.parse(JSON.stringify(API.cmi)));
const standing = async (page: Page) => {
  const { core } = await reported(page);
  return `${core.score.raw} ${core.lesson_status}`;
};

test('the manifest is well formed, and lists exactly the files of the package', async ({ page }) => {
  const manifest = await page.evaluate((text) => {
    const xml = new DOMParser().parseFromString(text, 'text/xml');
    const item = xml.querySelector('organization > item');
    const resource = xml.querySelector(`resource[identifier="${item.getAttribute('identifierref')}"]`);
    return {
      errors: xml.querySelectorAll('parsererror').length,
      schema: [...xml.querySelector('metadata').children].map(({ textContent }) => textContent),
      type: resource.getAttributeNS('http://www.adlnet.org/xsd/adlcp_rootv1p2', 'scormtype'),
      files: [...resource.children].map((file) => decodeURIComponent(file.getAttribute('href'))).sort(),
    };
  }, Buffer.from(files.get('imsmanifest.xml')).toString());
  const content = [...files.keys()].filter((name) => !/^(imsmanifest\.xml|\.await-lab-files\.json)$/.test(name));
  expect(manifest).toEqual({ errors: 0, schema: ['ADL SCORM', '1.2'], type: 'sco', files: content.sort() });
});

test('a learner is scored, resumes in another browser, and leaves nothing to the next learner', async ({
  page,
  host,
}) => {
  let course = await launch(page, host, { core: { student_id: 'one' } });
  await expect.poll(() => standing(page)).toBe('0 incomplete');
  await searchForReading(course);
  await course.getByRole('link', { name: 'the exercises' }).click();
  await solveTotal(course);
  await expect.poll(() => standing(page)).toBe('33.33 incomplete');
  await expect(course.getByRole('button', { name: 'Save for offline' })).toBeHidden();
  await expect(page.frameLocator('iframe').getByRole('alert')).toBeHidden();
  await page.evaluate(() => document.querySelector('iframe').contentWindow.location.replace('about:blank'));
  await expect.poll(() => page.evaluate(() => calls.filter((call) => call === 'finish'))).toEqual(['finish']);
  const { suspend_data, core } = await reported(page);
  expect(core).toMatchObject({ exit: 'suspend', lesson_location: 'practice/total' });

  course = await launch(page, host, { core: { student_id: 'two', lesson_location: 'practice' } });
  await solveEnding(course);
  await expect(course.locator('[data-exercise="practice/total"]')).not.toHaveAttribute('data-verdict');
  await expect(course.locator('[data-exercise="practice/total"] .pane')).not.toContainText('Both requests');
  expect(await standing(page)).toBe('33.33 incomplete');

  await page.evaluate(() => localStorage.clear());
  course = await launch(page, host, {
    suspend_data,
    core: { student_id: 'one', lesson_location: core.lesson_location },
  });
  await expect(course.locator('[data-exercise="practice/total"]')).toBeInViewport();
  await solveEnding(course);
  await expect.poll(() => standing(page)).toBe('66.67 incomplete');
  await course.getByRole('link', { name: 'Progress' }).first().click();
  await expect(course.locator('.overall .total')).toContainText('2 of 3');
  expect(host.requests.filter((url) => url !== '/player' && url !== '/favicon.ico' && !url.startsWith(path))).toEqual(
    [],
  );
});

test('a report that the system refuses is told of, and sent at the next launch', async ({ page, host }) => {
  const learner = { core: { student_id: 'one', lesson_location: 'practice' } };
  const course = await launch(page, host, learner);
  await expect.poll(() => standing(page)).toBe('0 incomplete');
  await page.evaluate(() => Object.assign(API, { LMSCommit: () => 'false' }) && undefined);
  await solveEnding(course);
  await expect(page.frameLocator('iframe').getByRole('alert')).toContainText('did not take');
  await launch(page, host, learner);
  await expect.poll(() => standing(page)).toBe('33.33 incomplete');
});

test('with no learning system around it, the course opens and says that it is not scored', async ({ page, host }) => {
  await page.goto(`${host.origin}${path}launch.html`);
  await expect(page.frameLocator('iframe').getByRole('alert')).toContainText('not scored');
});
