import { gzipSync } from 'node:zlib';
import { AxeBuilder } from '@axe-core/playwright';
import { pagesOf } from '../../src/course/course';
import { loadCourse } from '../../src/course/load';
import { button, courseUrl, edit, expect, test, write } from './helpers';

const pages = pagesOf(loadCourse('content'));
const deadlockLesson = 'contexts/result-deadlock/';
const unfreezeReport = '[data-exercise="result-deadlock/unfreeze-report"]';

test('a learner finds the deadlock lesson, sees the cycle, and passes with a fix of their own', async ({ page }) => {
  const shipped = pages.flatMap((lesson) => lesson.exercises).find(({ name }) => name === 'unfreeze-report');
  if (shipped?.kind !== 'code') throw new Error('The deadlock lesson has lost its code exercise.');
  const fix = shipped.right[0].text;
  expect(fix).not.toBe(shipped.solution.text);

  await page.goto(courseUrl());
  await page.locator(`main a[href="/${deadlockLesson}"]`).first().click();
  const exercise = page.locator(unfreezeReport);
  await button(exercise, 'Check').click();
  await expect(exercise).toHaveAttribute('data-verdict', 'failed');
  const cycle = exercise.locator('.cycle').first();
  await expect(cycle).toContainText('UI thread');
  await expect(cycle).toContainText(/line \d+/);
  await expect(exercise.locator('.pane [data-mark]').filter({ hasText: /\.Result|\.Wait\(/ })).not.toHaveCount(0);

  await button(exercise, 'Replay').first().click();
  await expect(exercise.locator('.replay')).toContainText('Deadlocked');

  await edit(exercise);
  await write(exercise, '//');
  await page.keyboard.press('Enter');
  await page.keyboard.type(fix.replace(/^ +/gm, ''));
  await button(exercise, 'Check').click();
  await expect(exercise).toHaveAttribute('data-verdict', 'passed');
  await expect(exercise.getByRole('status')).toHaveText('Passed: every goal is met.');
});

for (const { slug, title, examples, exercises } of pages) {
  test(`${title}: loads under 70 kB of script, without moving, fits a phone, and runs`, async ({ page }) => {
    const scripts: Promise<Buffer>[] = [];
    const noteScript = (response) => {
      if (response.request().resourceType() === 'script') scripts.push(response.body());
    };
    page.on('response', noteScript);
    await page.setViewportSize({ width: 375, height: 6000 });
    await page.goto(courseUrl(slug && `${slug}/`), { waitUntil: 'networkidle' });
    await expect(page.locator('[data-exercise]')).toHaveCount(exercises.length);
    await expect(page.locator('.card button:disabled')).toHaveCount(0);
    page.off('response', noteScript);

    const inline = await page.locator('script:not([src])').allTextContents();
    const sizes = [...(await Promise.all(scripts)), inline.join('')].map((script) => gzipSync(script).length);
    expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(70_000);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
    const shifts = await page.evaluate(() => {
      const observer = new PerformanceObserver(() => {});
      observer.observe({ type: 'layout-shift', buffered: true });
      return observer.takeRecords().map((shift) => shift.toJSON().value);
    });
    expect(shifts).toEqual([]);

    // `await-lab check` runs them all in Node. One shows that the page gives the worker the same program and host.
    for (const { name, pinned } of examples.slice(0, 1)) {
      const example = page.locator(`[data-example="${name}"]`);
      await button(example, 'Run').click();
      await expect(example.locator('.report')).toHaveAttribute('data-outcome', pinned.outcome);
      const printed = await example.locator('td.stdout').allTextContents();
      expect(printed.join('').trimEnd()).toBe(pinned.output.replaceAll('\n', '').trimEnd());
    }
  });
}

for (const colorScheme of ['light', 'dark'] as const) {
  test(`no accessibility violations in the ${colorScheme} theme, with everything open`, async ({ page }) => {
    const violations = async () =>
      (await new AxeBuilder({ page }).analyze()).violations.flatMap(({ id, nodes }) =>
        nodes.map((node) => `${id}: ${node.html}`),
      );
    await page.emulateMedia({ colorScheme });
    for (const path of ['', 'no-such-page/', 'foundations/control-flow/']) {
      await page.goto(courseUrl(path));
      expect(await violations()).toEqual([]);
    }

    await page.goto(courseUrl(deadlockLesson));
    await button(page.locator('[data-example]').first(), 'Run').click();
    const exercise = page.locator(unfreezeReport);
    for (const name of ['Check', 'Replay', 'Hint', 'Solution']) await button(exercise, name).first().click();
    await expect(exercise.locator('.replay')).toBeVisible();
    expect(await violations()).toEqual([]);
    await edit(exercise);
    expect(await violations()).toEqual([]);
  });
}
