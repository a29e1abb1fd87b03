import { readFileSync } from 'node:fs';
import type { Locator, Page } from '@playwright/test';
import { expectAccessible } from './accessibility';
import {
  button,
  edit,
  expect,
  listing,
  openExercise,
  storedCode,
  test,
  testCourseUrl,
  totalKey,
  totalSolution,
  write,
} from './helpers';

const record = (code: string, solved = false) => ({
  version: 1,
  code,
  setAside: [],
  prediction: null,
  graded: null,
  solved,
});
const store = (page: Page, value: object) =>
  page.evaluate(([key, text]) => localStorage.setItem(key, text), [totalKey, JSON.stringify(value)]);
const row = (page: Page) => page.getByRole('listitem').filter({ hasText: 'Add two prices' });

async function exportFrom(part: Locator) {
  const download = part.page().waitForEvent('download');
  await button(part, 'Export').click();
  return readFileSync(await (await download).path(), 'utf8');
}

async function importText(page: Page, text: string) {
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: 'Import' }).press('Enter');
  await (await chooser).setFiles({ name: 'mine.json', mimeType: 'application/json', buffer: Buffer.from(text) });
}

test('solving an exercise shows in the sidebar and on the progress page, and the home page leads back to it', async ({
  page,
}) => {
  await page.goto(testCourseUrl());
  await expect(page.getByRole('link', { name: 'Start the course' })).toBeVisible();
  await store(page, record(totalSolution));
  const exercise = await openExercise(page);
  const mark = page.locator('a[data-exercises][aria-current]');
  await expect(mark).toHaveAccessibleName(/0 of \d+ exercises solved/);
  await button(exercise, 'Check').click();
  await expect(mark).toHaveAccessibleName(/1 of \d+ exercises solved/);

  await page.getByRole('link', { name: 'Progress' }).click();
  await expect(row(page)).toContainText('Solved');
  await expect(page.locator('.total')).toHaveText(/^1 of/);
  await page.goto(testCourseUrl());
  await page.getByRole('link', { name: 'Continue where you left off' }).click();
  await expect(exercise.getByRole('heading')).toBeInViewport();
});

for (const colorScheme of ['light', 'dark'] as const) {
  test(`stored progress moves nothing, fits a phone and is accessible in the ${colorScheme} theme`, async ({
    page,
  }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width: colorScheme === 'light' ? 375 : 1280, height: 2000 });
    await page.goto(testCourseUrl());
    await store(page, record('// mine', true));
    for (const path of ['basics/practice/', '', 'progress/']) {
      await page.goto(testCourseUrl(path));
      await expect(page.getByText(path.startsWith('basics') ? '// mine' : 'Continue where you left off')).toBeVisible();
      await expectAccessible(page);
      const { shifts, overflow } = await page.evaluate(() => {
        const observer = new PerformanceObserver(() => {});
        observer.observe({ type: 'layout-shift', buffered: true });
        return { shifts: observer.takeRecords().length, overflow: document.documentElement.scrollWidth - innerWidth };
      });
      expect({ shifts, overflow }).toEqual({ shifts: 0, overflow: 0 });
    }
  });
}

test('an export is imported beside other code, and a damaged one changes nothing', async ({ page }) => {
  await page.goto(testCourseUrl('progress/'));
  await store(page, record('// from the file', true));
  const file = await exportFrom(page.locator('main'));
  await store(page, record('// from this browser'));
  await page.reload();
  await expect(row(page)).toContainText('Started');

  const everything = () => page.evaluate(() => JSON.stringify(localStorage));
  const before = await everything();
  await importText(page, file.slice(0, -20));
  await expect(page.getByRole('alert')).toContainText('cut short');
  await importText(page, file.replace('"test-course"', '"<b>other</b>"'));
  await expect(page.getByRole('alert')).toContainText('another course, “<b>other</b>”');
  expect(await everything()).toBe(before);

  await importText(page, file);
  const report = page.getByRole('status');
  await expect(report).toContainText('1 exercise updated');
  await expect(row(page).first()).toContainText('Solved');
  await report.getByRole('link', { name: 'Add two prices' }).click();
  const exercise = page.locator('[data-exercise="practice/total"]');
  await expect(listing(exercise)).toHaveText('// from the file');
  await button(exercise, 'Undo').click();
  await expect(listing(exercise)).toHaveText('// from this browser');
});

test('two tabs that type in one exercise both keep their code', async ({ page, context }) => {
  const first = await openExercise(page);
  await edit(first);
  const second = await openExercise(await context.newPage());
  await edit(second);
  await write(first, '// first tab');
  await expect(second.locator('.view-lines')).toContainText('first tab');
  await write(second, '// second tab');

  await expect(first.getByRole('alert')).toContainText('another tab');
  await button(first, 'Undo').click();
  expect(await storedCode(page)).toBe('// first tab');
  await button(first, 'Undo').click();
  expect(await storedCode(page)).toBe('// second tab');
});

test('with storage really full, unsaved work is exported from the lesson and from the progress page', async ({
  page,
}) => {
  const exercise = await openExercise(page);
  await edit(exercise);
  await page.evaluate(() => {
    for (let size = 1 << 22, index = 0; size > 0; index++) {
      try {
        localStorage.setItem(`filler${index}`, 'x'.repeat(size));
      } catch {
        size >>= 1;
      }
    }
  });
  await write(exercise, '// unsaved');
  await expect(exercise.getByRole('alert')).toContainText('storage is full');
  expect(await exportFrom(exercise)).toContain('// unsaved');

  await page.getByRole('link', { name: 'Progress' }).click();
  await expect(page.getByRole('alert')).toContainText('storage is full');
  expect(await exportFrom(page.locator('main'))).toContain('// unsaved');
});
