import type { Locator, Page } from '@playwright/test';
import { crowd, race } from '../timeline/programs';
import { expectAccessible } from './accessibility';
import { button, courseUrl, expect, listing, openExample, openExercise, runProgram, test } from './helpers';

const plotOf = (card: Locator) => card.getByRole('application', { name: 'Timeline' });
const overflowOf = (page: Page) => page.evaluate(() => document.documentElement.scrollWidth - innerWidth);

async function runDeadlock(page: Page) {
  const example = await openExample(page, 'hang');
  await button(example, 'Run').click();
  await expect(example.locator('.tl-box')).toHaveCount(2);
  return example;
}

test('the timeline is fetched only when it is opened, and stays open for the next run', async ({ page }) => {
  const scripts: string[] = [];
  page.on('request', (request) => scripts.push(request.url()));
  const isFetched = () => scripts.some((url) => /\/Timeline\.[^/]*\.js$/.test(url));
  const example = await openExample(page);
  await button(example, 'Run').click();
  await expect(button(example, 'Timeline')).toHaveAttribute('aria-expanded', 'false');
  expect(isFetched()).toBe(false);

  await button(example, 'Timeline').click();
  await expect(example.locator('[data-span].timer')).toHaveText(/Task\.Delay · 1,500 ms/);
  expect(isFetched()).toBe(true);
  await button(example, 'Run').click();
  await expect(example.locator('.tl-name')).toHaveText(['waiting, on no thread', 'main thread', /pool thread/]);
  await button(example, 'Timeline').click();
  await expect(plotOf(example)).toHaveCount(0);
});

for (const [colorScheme, width] of [
  ['light', 1280],
  ['dark', 375],
] as const) {
  test(`a deadlock opens its ring, numbered as its steps: ${colorScheme}, ${width} px`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 800 });
    const example = await runDeadlock(page);
    await expect(example.locator('.tl-box')).toHaveText(['1UI thread', '2LoadAsync']);
    await expect(example.locator('.tl-caption')).toHaveText(['waits for', '3needs']);
    await expect(example.locator('.steps li')).toHaveCount(3);
    await example.getByText('The timeline as text').click();
    await expect(example.locator('.tl-text')).toContainText('UI thread waits for LoadAsync; LoadAsync needs UI thread');
    await example.locator('.tl-box').first().click();
    await button(example, 'Zoom in').click();
    expect(await overflowOf(page)).toBeLessThanOrEqual(0);
    await expectAccessible(page);
  });
}

test('a bar, a line of output and a line of code each pick the others', async ({ page }) => {
  const example = await runDeadlock(page);
  const pickedCode = listing(example).locator('[aria-current]');
  const selected = example.locator('[data-selected]');

  await example.locator('[data-span].timer').click();
  await expect(pickedCode).toContainText('await Task.Delay(100)');
  await expect(example.locator('.tl-detail')).toContainText('No thread is needed');

  await example.getByRole('cell', { name: 'loading' }).click();
  await expect(pickedCode).toContainText('"loading"');
  await expect(selected).toHaveText('Main');

  await listing(example).getByText('.Result').click();
  await expect(selected).toHaveText('blocked at .Result');
  await expect(example.locator('tr[aria-current]')).toHaveCount(0);
  await page.keyboard.press('ArrowUp');
  await expect(example.locator('tr[aria-current]')).toContainText('loading');
});

test('the keys follow an await into the deadlock, and Tab leaves', async ({ page }) => {
  const example = await runDeadlock(page);
  const said = example.locator('.tl-detail [aria-live]');
  await plotOf(example).focus();
  for (const [key, sentence] of [
    ['ArrowRight', 'the UI thread runs Main'],
    ['ArrowRight', 'the UI thread runs LoadAsync'],
    ['Enter', 'a timer runs for Task.Delay'],
    ['Enter', 'LoadAsync is ready, but has to wait for the UI thread'],
    ['Enter', 'the UI thread is blocked at .Result'],
  ]) {
    await page.keyboard.press(key);
    await expect(said).toContainText(sentence);
  }
  await page.keyboard.press('Escape');
  await expect(said).toBeEmpty();
  await page.keyboard.press('Tab');
  await expect(button(example, 'Zoom out')).toBeFocused();
});

test("a race's accesses are marked", async ({ page }) => {
  const example = await runProgram(page, race);
  await expect(example.locator('[data-span].access')).toHaveText(['1writes count', '2reads count']);
});

test('1,000 tasks fold into a few rows, and zooming draws only what is near', async ({ page }) => {
  const example = await runProgram(page, crowd(1000));
  await button(example, 'Timeline').click();
  const group = example.locator('.tl-group');
  await expect(group).toContainText('998 more: Task.Delay');
  await button(group, 'Unfold').click();
  await expect(group).toContainText('986 more');

  await plotOf(example).focus();
  for (const key of ['End', 'ArrowDown', 'End', ...'+++++++++']) await page.keyboard.press(key);
  await expect.poll(() => plotOf(example).evaluate((plot) => plot.scrollWidth / plot.clientWidth)).toBeGreaterThan(500);
  await expect(example.locator('[data-selected], .tl-cursor')).toBeInViewport();
  expect(await example.locator('.tl-plot *').count()).toBeLessThan(1500);
  await button(example, 'Fit').click();
  await expect
    .poll(() => plotOf(example).evaluate((plot) => plot.scrollWidth - plot.clientWidth))
    .toBeLessThanOrEqual(1);
});

test("a check's replay has a timeline, which picks lines of the answer", async ({ page }) => {
  const exercise = await openExercise(page);
  await button(exercise, 'Check').click();
  await button(exercise, 'Replay').click();
  await button(exercise, 'Timeline').click();
  await expect(exercise.locator('[data-span].timer')).toHaveCount(2);
  await expect(button(exercise, 'Other hosts')).toHaveCount(0);
  await exercise.locator('[data-span].paused', { hasText: 'TotalAsync' }).first().click();
  await expect(listing(exercise).locator('[aria-current]')).toContainText('Shop.PriceAsync(2)');
});

test('a finding links to its lesson, if the course has it', async ({ page }) => {
  await expect((await runDeadlock(page)).locator('.lesson-link')).toHaveCount(0);
  await page.goto(courseUrl('foundations/why-async/'));
  const frozen = page.locator('[data-example="frozen"]');
  await button(frozen, 'Run').click();
  await expect(frozen.locator('[data-finding]')).toBeVisible();
  await expect(frozen.locator('.lesson-link a[href$="/why-async/"]')).toHaveCount(0);

  await page.goto(courseUrl('contexts/result-deadlock/'));
  const example = page.locator('[data-example="still-frozen"]');
  await button(example, 'Run').click();
  await expect(example.locator('.lesson-link a').first()).toHaveAttribute('href', '/foundations/why-async/');
});

test.describe('without JavaScript', () => {
  test.use({ javaScriptEnabled: false });

  test('a figure can be read at any width', async ({ page }) => {
    await page.goto(courseUrl('contexts/result-deadlock/'));
    const figure = page.locator('[data-figure="hang"]');
    for (const width of [375, 700, 1280]) {
      await page.setViewportSize({ width, height: 800 });
      await expect(figure.locator('.tl-box:visible')).toHaveText(['1UI thread', '2LoadThemeAsync']);
      expect(await overflowOf(page)).toBeLessThanOrEqual(0);
    }
    await figure.getByText('The timeline as text').click();
    await expect(figure.getByText(/the UI thread is blocked at \.Result/)).toBeVisible();
  });
});
