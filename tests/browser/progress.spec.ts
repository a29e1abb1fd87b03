import {
  button,
  edit,
  expect,
  listing,
  openExercise,
  storedCode,
  test,
  totalKey,
  totalSolution,
  write,
} from './helpers';

test('code and verdict survive a reload', async ({ page }) => {
  const exercise = await openExercise(page);
  await edit(exercise);
  await write(exercise, totalSolution);
  await button(exercise, 'Check').click();
  await expect(exercise).toHaveAttribute('data-verdict', 'passed');

  await page.reload();
  await expect(exercise).toHaveAttribute('data-verdict', 'passed');
  await expect(exercise.locator('.goal-state')).toHaveText(['Met', 'Met']);
  await expect(listing(exercise).locator('.comment')).toContainText('Both requests are under way');
});

test('Reset can be undone after a reload, and Undo loses nothing typed since', async ({ page }) => {
  const exercise = await openExercise(page);
  await edit(exercise);
  await write(exercise, '// first');
  await button(exercise, 'Reset').click();
  await expect(exercise.locator('.view-lines')).toContainText('TotalAsync');
  await write(exercise, '// second');

  await page.reload();
  await button(exercise, 'Undo').click();
  await expect(listing(exercise)).toHaveText('// first');
  await button(exercise, 'Undo').click();
  await expect(listing(exercise)).toHaveText('// second');
});

test('a second tab follows the first, and does not save over it', async ({ page, context }) => {
  const first = await openExercise(page);
  const second = await openExercise(await context.newPage());
  await page.bringToFront();
  await edit(first);
  await write(first, totalSolution);

  await expect(listing(second)).toContainText('Both requests are under way');
  await button(second, 'Check').click();
  await expect(first).toHaveAttribute('data-verdict', 'passed');
  expect(await storedCode(page)).toBe(totalSolution);
});

const brokenStorage = {
  'blocks storage': () =>
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('Access is denied.', 'SecurityError');
      },
    }),
  'storage is full': () => {
    const { setItem } = Storage.prototype;
    Storage.prototype.setItem = function (key, value) {
      if (key.startsWith('await-lab:')) throw new DOMException('No room.', 'QuotaExceededError');
      setItem.call(this, key, value);
    };
  },
};

for (const [report, breakStorage] of Object.entries(brokenStorage)) {
  test(`work goes on when the page has to say "${report}"`, async ({ page }) => {
    await page.addInitScript(breakStorage);
    const exercise = await openExercise(page);
    await edit(exercise);
    await write(exercise, totalSolution);
    await button(exercise, 'Check').click();
    await expect(exercise).toHaveAttribute('data-verdict', 'passed');
    await expect(exercise.getByRole('alert')).toContainText(report);
  });
}

test('damaged progress is reported and kept, and work goes on', async ({ page }) => {
  const damaged = '{"version":1,"code":"// half of my wo';
  const exercise = await openExercise(page);
  await page.evaluate(([key, text]) => localStorage.setItem(key, text), [totalKey, damaged]);
  await page.reload();
  await expect(exercise.getByRole('alert')).toContainText('could not be read');

  await edit(exercise);
  await write(exercise, '// anew');
  expect(await storedCode(page)).toBe('// anew');
  expect(await page.evaluate((key) => localStorage.getItem(`${key}:unreadable`), totalKey)).toBe(damaged);
});
