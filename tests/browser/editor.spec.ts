import { button, edit, expect, openExercise, storedCode, test, totalSolution, write } from './helpers';

test('Monaco loads on Edit and not before, not even for Run and Check', async ({ page }) => {
  const monacoFiles: string[] = [];
  page.on('request', (request) => {
    if (request.url().includes('monaco')) monacoFiles.push(request.url());
  });
  const exercise = await openExercise(page);
  await button(exercise, 'Run').click();
  await expect(exercise.locator('td.text').last()).toHaveText('total 50');
  await button(exercise, 'Check').click();
  await expect(exercise).toHaveAttribute('data-verdict', 'failed');
  expect(monacoFiles).toEqual([]);

  await edit(exercise);
  expect(monacoFiles).not.toEqual([]);
  // Its stylesheet has to arrive too.
  await expect(exercise.locator('.monaco-editor')).toHaveCSS('position', 'relative');
  await expect(button(exercise, 'Edit')).toHaveCount(0);
});

test('what is typed or inserted is what is kept, with nothing added but indentation', async ({ page }) => {
  const exercise = await openExercise(page);
  await edit(exercise);
  await write(exercise, totalSolution);
  expect(await storedCode(page)).toBe(totalSolution);

  const typed = 'class A {\nstring s = F("(", \'[\'); /* x */\n}';
  await page.keyboard.press('ControlOrMeta+A');
  await page.keyboard.type(typed);
  expect(await storedCode(page)).toBe(typed.replace('string', '    string'));
});

test('Tab indents only while typing, so the keyboard is never trapped', async ({ page }) => {
  const exercise = await openExercise(page);
  const editor = exercise.getByRole('textbox');
  await edit(exercise);
  await page.keyboard.press('Tab');
  await expect(editor).not.toBeFocused();

  await write(exercise, 'a');
  for (const key of ['Enter', 'Tab', 'b', 'Enter', 'c']) await page.keyboard.press(key);
  expect(await storedCode(page)).toBe('a\n    b\n    c');
  await page.keyboard.press('Escape');
  await page.keyboard.press('Tab');
  await expect(editor).not.toBeFocused();
});

async function passesInPlainEditor(page) {
  const exercise = await openExercise(page);
  await edit(exercise);
  await exercise.locator('.plain-editor textarea').fill(totalSolution);
  await button(exercise, 'Check').click();
  await expect(exercise).toHaveAttribute('data-verdict', 'passed');
}

test('a plain editor stands in when Monaco cannot be loaded', async ({ page }) => {
  await page.route('**/monaco*.js', (route) => route.abort());
  await passesInPlainEditor(page);
});

test.describe('on a phone', () => {
  test.use({ hasTouch: true, isMobile: true, viewport: { width: 375, height: 700 } });

  test('a plain editor stands in, and nothing scrolls sideways', async ({ page }) => {
    await passesInPlainEditor(page);
    for (const name of ['Run', 'Hint', 'Solution']) await button(page.locator('.exercise').first(), name).click();
    await expect(page.getByRole('table')).toBeVisible();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
  });
});
