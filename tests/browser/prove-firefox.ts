/**
 * A learner's main path in Firefox, under the manual's Content-Security-Policy: `npm run prove:firefox`. Puppeteer drives
 * it through WebDriver BiDi, because Playwright needs a build of its own.
 */
import assert from 'node:assert/strict';
import { mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { launch } from 'puppeteer-core';
import { webSite } from '../../src/cli/site/assemble';
import { renderCourse } from '../../src/cli/site/render-course';
import { listen, originOf, siteHandler } from '../../src/cli/site-server';
import { writeLink } from '../../src/workbench/playground/link';
import { deepData, nestings } from '../limits/deep';

const course = resolve('tests/browser/course');
const solution = readFileSync(join(course, 'basics/practice/exercises/total/solution.cs'), 'utf8');
const policy = /Content-Security-Policy "([^"]+)"/.exec(readFileSync('docs/hosting.md', 'utf8'))?.[1];
assert(policy, 'docs/hosting.md gives no policy.');

const out = resolve('test-results/firefox');
rmSync(out, { recursive: true, force: true });
mkdirSync(out, { recursive: true });

const serve = siteHandler(await webSite(await renderCourse(course)), '/');
const server = await listen(0, (request, response) =>
  serve(request, response.setHeader('Content-Security-Policy', policy)),
);
const origin = originOf(server);
const browser = await launch({
  browser: 'firefox',
  executablePath: process.env.AWAIT_LAB_FIREFOX ?? '/usr/bin/firefox-esr',
  defaultViewport: { width: 1280, height: 900 },
  timeout: 120_000,
  extraPrefsFirefox: { 'browser.download.folderList': 2, 'browser.download.dir': out },
});
const page = await browser.newPage();
page.setDefaultTimeout(60_000);
const faults: string[] = [];
page.on('pageerror', (error) => faults.push(String(error)));

const open = (path: string) => page.goto(`${origin}/${path}`);
const see = (selector: string, text?: string) =>
  page.waitForSelector(text ? `${selector} ::-p-text(${text})` : selector);

async function press(within: string, name: string) {
  await page.locator(`${within} button::-p-text(${name})`).click();
}

async function runExample() {
  await open('basics/reading/');
  await press('[data-example="hop"]', 'Run');
  await see('[data-example="hop"] .output', 'after');
}

async function runLink(code: string, ending: string) {
  await open('');
  await open(`playground/#${writeLink({ name: 'a.cs', code, settings: { host: 'console', cores: 4 } })}`);
  await press('.bench', 'Run');
  await see(ending);
}

const steps = {
  run: runExample,
  async timeline() {
    await press('[data-example="hang"]', 'Run');
    await (await see('[data-example="hang"] .view', 'UI thread'))?.scrollIntoView();
  },
  async check() {
    const exercise = '[data-exercise="practice/total"]';
    await open('basics/practice/');
    await press(exercise, 'Edit');
    await see(`${exercise} .monaco-editor:focus-within`);
    await page.keyboard.down('Control');
    await page.keyboard.press('a');
    await page.keyboard.up('Control');
    await page.keyboard.type(solution.replace(/\s*(\/\/.*)?\n\s*/g, ' '));
    await press(exercise, 'Check');
    await see(`${exercise}[data-verdict="passed"]`);
  },
  async search() {
    await press('site-search', 'Search');
    await page.locator('dialog input').fill('gives up its thread');
    await see('dialog', 'Reading');
  },
  async progress() {
    await open('progress/');
    await see('.overall', '1 of 3');
  },
  async 'hand-in'() {
    await page.locator('.hand-in input').fill('Learner');
    await press('.hand-in', 'Download hand-in');
    const saved = () => readdirSync(out).filter((name) => name.endsWith('.json'));
    const holdsAnswer = () => saved().some((name) => readFileSync(join(out, name), 'utf8').includes('practice/total'));
    for (let tries = 0; tries < 100 && !holdsAnswer(); tries++) await setTimeout(200);
    assert(holdsAnswer(), 'No hand-in with the answer was saved.');
  },
  'deepest nesting': () => runLink(`${nestings.usings(195)}\nConsole.Write("deep");`, 'td.text'),
  'endless chain': () => runLink(deepData(50_000)['a chain of cancelled continuations'], '[data-finding="limit"]'),
  async offline() {
    await open('');
    await press('.offline', 'Save for offline');
    await see('.offline', 'Saved');
    server.close().closeAllConnections();
    await runExample();
  },
};

try {
  console.log(await browser.version());
  for (const [name, step] of Object.entries(steps)) {
    try {
      await step();
      console.log(`ok: ${name}`);
    } catch (error) {
      faults.push(`${name}: ${error}`);
    }
    await page.screenshot({ path: `${out}/${name}.png` });
  }
} finally {
  await browser.close();
  server.close().closeAllConnections();
}
console.log(`The screenshots are in ${out}.`);
assert.deepEqual(faults, []);
