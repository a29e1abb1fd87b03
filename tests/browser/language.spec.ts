import type { Locator } from '@playwright/test';
import { expectAccessible } from './accessibility';
import { button, courseUrl, edit, expect, openExercise, storedCode, test, totalSolution, write } from './helpers';

const opening = 'public static class Basket\n{\n    public static async Task<int> TotalAsync()\n    {';
const suggestion = (card: Locator) => card.locator('.suggest-widget.visible .monaco-list-row.focused');

test('a learner types a fix with suggestions and signatures, and passes', async ({ page }) => {
  const exercise = await openExercise(page);
  const { keyboard } = page;
  await edit(exercise);
  await write(exercise, opening);

  await keyboard.type('\nvar first = Shop.Pr');
  await expect(suggestion(exercise)).toContainText('PriceAsync');
  await expect(exercise.locator('.suggest-details')).toContainText('Task<int> Shop.PriceAsync(int item)');
  await expectAccessible(page);
  await keyboard.press('Tab');
  await keyboard.type('(');
  await expect(exercise.locator('.parameter-hints-widget .parameter.active')).toHaveText('int item');

  // Enter takes a suggestion only once the learner has turned to the list.
  await keyboard.type('2);\nvar second = Shop.');
  await expect(suggestion(exercise)).toContainText('Main');
  for (const key of ['ArrowDown', 'Enter']) await keyboard.press(key);
  await keyboard.type('(3);\nvar watch = Stopw');
  await expect(suggestion(exercise)).toContainText('using System.Diagnostics');
  await keyboard.press('Tab');
  await keyboard.type('.StartNew();\nvar f = first;\nreturn await f');
  await expect(suggestion(exercise)).toBeVisible();
  await keyboard.type('\n+ await second;\n}\n}');

  expect(await storedCode(page)).toBe(`using System.Diagnostics;

${opening}
        var first = Shop.PriceAsync(2);
        var second = Shop.PriceAsync(3);
        var watch = Stopwatch.StartNew();
        var f = first;
        return await f
        + await second;
    }
}`);
  await keyboard.press('ControlOrMeta+Enter');
  await expect(exercise.getByRole('status')).toHaveText('Finished');
  await button(exercise, 'Check').click();
  await expect(exercise).toHaveAttribute('data-verdict', 'passed');
});

test('a hover gives the type by keyboard and by mouse, and shows a comment as text', async ({ page }) => {
  const exercise = await openExercise(page);
  const comment = '<img src=x> **bold** [link](https://example.org)';
  await edit(exercise);
  await write(
    exercise,
    `class A {\n// ${comment}\nint Size;\nasync Task M() { _ =\nSize; var price = await Shop.PriceAsync(1); _ = price`,
  );
  const hover = exercise.locator('.monaco-hover:not(.hidden)');
  for (const key of ['Escape', 'ArrowLeft', 'ControlOrMeta+K', 'ControlOrMeta+I']) await page.keyboard.press(key);
  await expect(hover).toContainText('(local) int price');
  await page.keyboard.press('Escape');

  await exercise.locator('.view-line', { hasText: 'PriceAsync' }).hover({ position: { x: 12, y: 10 } });
  await expect(hover).toContainText(comment);
  await expect(hover.locator('img, strong, a[data-href]')).toHaveCount(0);
});

test('errors and advice appear while typing, and advice links to its lesson', async ({ page }) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.goto(courseUrl('foundations/why-async/'));
  const example = page.locator('[data-example]').first();
  await edit(example);
  await write(
    example,
    'class A {\nasync Task M(Task<int> t) { await Task.Yield(); _ = t.Result; }\nvoid N() { int n = }\n}',
  );
  await expect(example.locator('.editor-foot')).toContainText('Error, line 3');
  await expect(example.locator('.squiggly-error')).toHaveCount(1);
  await expect(example.locator('.squiggly-info')).toHaveCount(1);

  await button(example, 'All 2').click();
  const advice = example.locator('.remarks [data-severity="advice"]');
  await expect(advice.getByRole('link')).toHaveAttribute('href', '/contexts/result-deadlock/');
  await expectAccessible(page);
  await button(advice, 'Go to line 2').click();
  await expect(example.getByRole('textbox')).toBeFocused();
  await expect(example.locator('.editor-foot')).toContainText('Advice, line 2');
  await page.keyboard.press('F8');
  await expect(example.locator('.monaco-hover:not(.hidden)')).toContainText('Invalid expression term');
  await page.keyboard.press('Shift+F8');
  await expect(example.locator('.monaco-hover:not(.hidden)')).toContainText('The .Result deadlock');
  await expectAccessible(page);
});

test('the solution is set against the learner’s code without Monaco, and can be read by itself', async ({ page }) => {
  await page.route('**/monaco*.js', (route) => route.abort());
  const exercise = await openExercise(page);
  const solution = exercise.locator('.solution');
  await button(exercise, 'Solution').click();
  await expect(solution.locator('del')).toHaveText(/return await Shop\.PriceAsync\(2\)/);
  await expect(solution.locator('ins')).toHaveCount(4);
  await expectAccessible(page);

  await button(solution, 'By itself').click();
  expect(await solution.locator('.listing').textContent()).toBe(totalSolution);
  await button(solution, 'Against yours').click();
  await edit(exercise);
  await exercise.getByRole('textbox').fill(totalSolution);
  await expect(solution).toContainText('Your code is the same');
});

test('a line picked in the output shows in the code, and the cursor picks in the output', async ({ page }) => {
  const exercise = await openExercise(page);
  await edit(exercise);
  await write(
    exercise,
    `${opening}\nConsole.WriteLine("one");\nConsole.WriteLine("two");\nreturn await Shop.PriceAsync(1); } }`,
  );
  await page.keyboard.press('ControlOrMeta+Enter');
  await expect(exercise.getByRole('status')).toHaveText('Finished');
  const picked = exercise.locator('.output tr[aria-current]');
  await page.keyboard.press('ArrowUp');
  await expect(picked).toContainText('two');
  await expect(exercise.locator('.view-overlays .picked-line')).toHaveCount(1);

  await exercise.locator('.output tr', { hasText: 'asking for item' }).click();
  await expect(exercise.locator('.support .line[aria-current]')).toBeVisible();
  await expect(exercise.locator('.view-overlays .picked-line')).toHaveCount(0);
});

test.describe('on a phone', () => {
  test.use({ hasTouch: true, isMobile: true, viewport: { width: 375, height: 700 } });

  test('the plain editor indents, colours, and shows errors and advice', async ({ page }) => {
    const exercise = await openExercise(page);
    await edit(exercise);
    await exercise.getByRole('textbox').fill(opening);
    await page.keyboard.type('\nreturn nope;\n}\n}');
    expect(await storedCode(page)).toBe(`${opening}\n        return nope;\n    }\n}`);
    await expect(exercise.locator('.sheet .async')).toHaveText('async');
    await expect(exercise.locator('.underline-error')).toHaveText('nope');

    const box = await exercise.locator('.underline-error').boundingBox();
    await page.touchscreen.tap((box?.x ?? 0) + 4, (box?.y ?? 0) + 8);
    await expect(exercise.locator('.bubble')).toContainText("'nope' does not exist");
    await expectAccessible(page);

    await exercise.getByRole('textbox').fill(`${opening}\nawait Task.Yield();\nreturn Shop.PriceAsync(1).Result; } }`);
    await expect(exercise.locator('.editor-foot')).toContainText('Advice, line 6');
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
  });
});
