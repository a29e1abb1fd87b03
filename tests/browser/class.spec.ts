import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { strToU8, zipSync } from 'fflate';
import { writeHandIn } from '../../src/course/gradebook/hand-in';
import { expectAccessible } from './accessibility';
import { button, expect, openExercise, test, testCourseUrl, totalKey, totalSolution } from './helpers';

const starter = readFileSync('tests/browser/course/basics/practice/exercises/total/starter.cs', 'utf8');

const handIn = (name: string, code: string) =>
  strToU8(
    writeHandIn({
      course: 'test-course',
      learner: { name, id: '' },
      createdAt: '2026-03-01T12:00:00.000Z',
      answers: new Map([['practice/total', { code }]]),
    }),
  );

async function give(page: Page, name: string, files: Record<string, Uint8Array | string>) {
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('button', { name }).click();
  await (await chooser).setFiles(
    Object.entries(files).map(([name, content]) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(content) })),
  );
}

async function downloaded(page: Page, name: string) {
  const download = page.waitForEvent('download');
  await page.getByRole('button', { name, exact: true }).click();
  return readFileSync(await (await download).path(), 'utf8');
}

const cell = (page: Page, name: string) => page.getByRole('row', { name }).locator('[data-result]').first();

test('a learner hands in, and the instructor grades the class without a request that carries anything', async ({
  page,
}) => {
  const card = await openExercise(page);
  const typed = { version: 1, code: totalSolution, setAside: [], prediction: null, graded: null, solved: false };
  await page.evaluate(([key, text]) => localStorage.setItem(key, text), [totalKey, JSON.stringify(typed)]);
  await page.reload();
  await button(card, 'Check').click();
  await expect(card).toHaveAttribute('data-verdict', 'passed');
  await button(card, 'Reset').click();

  await page.goto(testCourseUrl('progress/'));
  await expect(page.locator('.hand-in summary')).toHaveText('Basics1 of 3 points');
  await expect(page.locator('.hand-in .note')).toContainText('The answer that passed is handed in');
  await page.getByRole('button', { name: 'Download hand-in' }).click();
  await expect(page.locator('.hand-in .problem')).toContainText('Give your name or your id');
  await page.getByLabel('Your name').fill('Zoë <b>');
  await page.reload();
  await expect(page.getByLabel('Your name')).toHaveValue('Zoë <b>');
  const mine = await downloaded(page, 'Download hand-in');

  const sent: string[] = [];
  page.on(
    'request',
    (request) => (request.method() !== 'GET' || /Zo|Basket/.test(request.url())) && sent.push(request.url()),
  );
  await page.getByRole('link', { name: 'Grade a class' }).click();
  const zip = zipSync({ 'bo.json': handIn('Bo', starter), 'cut.json': strToU8('{"format"') });
  await give(page, 'Choose files', { 'mine.json': mine, 'lms.zip': zip });
  await give(page, 'Choose a roster', { 'class.csv': 'Name\nBo\nZoë <b>\nCy' });
  await expect(cell(page, 'Zoë <b>')).toHaveAccessibleName('Passed');
  await expect(cell(page, 'Bo')).toHaveAccessibleName('Failed');
  await expect(page.locator('.class-notices li')).toHaveText([/^lms.zip\/cut.json It is cut short/]);
  await expect(page.locator('.stumble')).toHaveText([/Not met: The waits overlap.*1 of 2$/]);
  await expect(cell(page, 'Cy')).toHaveAccessibleName('No answer');
  expect(await downloaded(page, 'Moodle CSV')).toBe(
    'Full name,ID number,Username,Email address,Basics\r\nBo,,,,0\r\nZoë <b>,,,,1\r\nCy,,,,\r\n',
  );
  await expectAccessible(page);

  await cell(page, 'Bo').click();
  const dialog = page.getByRole('dialog', { name: 'Bo' });
  await expect(dialog.locator('.listing').first()).toContainText('await Shop.PriceAsync(2) + await');
  await expect(dialog.locator('[data-view="timeline"] svg').first()).toBeVisible();
  await page.keyboard.press('Escape');

  const hidden =
    'public class More { [Xunit.Fact(DisplayName = "Never")] public void Never() => Xunit.Assert.True(false); }';
  await give(page, 'Choose checks', { 'total.cs': hidden });
  await expect(cell(page, 'Zoë <b>')).toHaveAccessibleName('Failed');
  await expect(page.locator('.stumble').first()).toHaveText(/Never private.*2 of 2$/);
  expect(sent).toEqual([]);
});

test('a large class that is dropped can be stopped, and walked by keyboard', async ({ page }) => {
  await page.goto(testCourseUrl('class/'));
  await expect(page.getByRole('button', { name: 'Choose files' })).toBeEnabled();
  const endless = (n: number) => starter.replace('return', `while (${n} >= 0) { } return`);
  const files = Array.from({ length: 300 }, (_, n) => [`${n}.json`, handIn(`Learner ${n}`, endless(n))]);
  const dataTransfer = await page.evaluateHandle(
    (base64) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([Uint8Array.from(atob(base64), (unit) => unit.charCodeAt(0))], 'class.zip'));
      return transfer;
    },
    Buffer.from(zipSync(Object.fromEntries(files))).toString('base64'),
  );
  await page.locator('h1').dispatchEvent('drop', { dataTransfer });
  await page.locator('.class-bar').getByRole('button', { name: 'Stop' }).click();
  await expect(page.getByRole('button', { name: 'Resume' })).toBeVisible();
  await expect(page.getByRole('button', { name: 'Canvas CSV' })).toBeDisabled();
  await expect.poll(() => page.workers().length).toBe(0);

  expect(await page.getByRole('row').count()).toBeLessThan(60);
  await cell(page, 'Learner 0').focus();
  for (let pages = 0; pages < 20; pages++) await page.keyboard.press('PageDown');
  await expect(cell(page, 'Learner 299')).toBeFocused();
  await expect(cell(page, 'Learner 299')).toBeInViewport();
  await page.getByRole('searchbox', { name: 'Find a learner' }).fill('123');
  await expect(page.locator('.class-grid tbody th')).toHaveText(['Learner 123']);
});

test('a part of the engine that does not arrive pauses the grading, and costs no answer its mark', async ({
  page,
  context,
}) => {
  await context.route('**/part-regex-*', (route) => route.abort());
  await page.goto(testCourseUrl('class/'));
  const code = `${totalSolution}\nclass Extra { System.Text.RegularExpressions.Regex digits = new("[0-9]"); }`;
  await give(page, 'Choose files', { 'ada.json': handIn('Ada', code) });
  await expect(page.locator('.class-results')).toHaveAttribute('data-marking', 'failed');
  await expect(page.getByRole('button', { name: 'Moodle CSV' })).toBeDisabled();

  await context.unrouteAll();
  await page.locator('.class-standing button').click();
  await expect(cell(page, 'Ada')).toHaveAccessibleName('Passed');
});
