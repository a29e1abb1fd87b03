import { readFileSync } from 'node:fs';
import { test as base, expect, type Locator, type Page } from '@playwright/test';

export { expect };

/** Every test also fails on an uncaught error in a page, and on a request to another origin. */
export const test = base.extend<{ origins: string[] }>({
  // A test that starts a server of its own adds it to these.
  origins: [
    async ({ context }, use) => {
      const faults: string[] = [];
      const origins = [courseUrl(), testCourseUrl()].map((url) => new URL(url).origin);
      context.on('weberror', (error) => faults.push(String(error.error())));
      context.on('request', (request) => {
        const url = new URL(request.url());
        if (url.protocol.startsWith('http') && !origins.includes(url.origin)) faults.push(`Requested ${url}`);
      });
      await use(origins);
      expect(faults).toEqual([]);
    },
    { auto: true },
  ],
});

export const courseUrl = (path = '') => `${process.env.COURSE_URL}${path}`;
export const testCourseUrl = (path = '') => `${process.env.TEST_COURSE_URL}${path}`;

export const totalKey = 'await-lab:test-course:practice/total';
export const totalSolution = readFileSync('tests/browser/course/basics/practice/exercises/total/solution.cs', 'utf8');

/** Matches by substring, as Playwright does by default, so that a second button with the word in its name fails. */
export const button = (card: Locator, name: string) => card.getByRole('button', { name });

export async function openExercise(page: Page, name = 'total') {
  await page.goto(testCourseUrl('basics/practice/'));
  return page.locator(`[data-exercise="practice/${name}"]`);
}

export async function openExample(page: Page, name = 'hop') {
  await page.goto(testCourseUrl('basics/reading/'));
  return page.locator(`[data-example="${name}"]`);
}

export async function edit(card: Locator) {
  await button(card, 'Edit').click();
  await expect(card.getByRole('textbox')).toBeFocused();
}

/** Replaces all that the open editor holds. */
export async function write(card: Locator, code: string) {
  await card.getByRole('textbox').focus();
  await card.page().keyboard.press('ControlOrMeta+A');
  await card.page().keyboard.insertText(code);
}

export async function runProgram(page: Page, code: string) {
  const example = await openExample(page);
  await edit(example);
  await write(example, code);
  await button(example, 'Run').click();
  return example;
}

/** The learner's code, as shown while the editor is closed. */
export const listing = (card: Locator) => card.locator('.pane .listing');

export const storedCode = (page: Page) =>
  page.evaluate((key) => JSON.parse(localStorage.getItem(key) ?? '{}').code, totalKey);
