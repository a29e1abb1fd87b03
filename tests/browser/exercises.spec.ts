import { button, edit, expect, openExercise, storedCode, test, totalSolution, write } from './helpers';

test('each kind of exercise has exactly one of each named button, and no verdict yet', async ({ page }) => {
  for (const name of ['total', 'order', 'ending']) {
    const exercise = await openExercise(page, name);
    for (const label of ['Edit', 'Run', 'Check', 'Hint', 'Solution', 'Reset']) {
      await expect(button(exercise, label)).toBeEnabled();
    }
    await expect(exercise).not.toHaveAttribute('data-verdict');
  }
});

test('Check shows each goal as met or not, and a failure can be replayed', async ({ page }) => {
  const exercise = await openExercise(page);
  await expect(exercise.locator('.goal')).toHaveText(['The total is right', 'The waits overlap']);
  await button(exercise, 'Check').click();
  await expect(exercise.locator('.goal-state')).toHaveText(['Met', 'Not met']);
  await expect(exercise.getByRole('status')).toHaveText('Not yet: 1 of 2 goals met.');
  await expect(exercise.locator('.failure')).toContainText('The prices came one after the other.');

  await button(exercise, 'Replay').click();
  await expect(exercise.locator('.replay tbody tr')).toHaveText([/^\d ms.*item 2$/, /^10\d ms.*item 3$/]);
});

test('a verdict belongs to the code that earned it', async ({ page }) => {
  const exercise = await openExercise(page);
  await edit(exercise);
  await write(exercise, totalSolution);
  await button(exercise, 'Check').click();
  await expect(exercise).toHaveAttribute('data-verdict', 'passed');

  await write(exercise, totalSolution.replace('await second;', 'await second'));
  await expect(exercise).not.toHaveAttribute('data-verdict');
  await expect(exercise).toContainText('Solved earlier');
  await button(exercise, 'Check').click();
  await expect(exercise).toHaveAttribute('data-verdict', 'failed');
  await expect(exercise.locator('[data-diagnostic="CS1002"]')).toContainText('line 10');
});

test("hints open one at a time, and neither they nor the solution touch the learner's code", async ({ page }) => {
  const exercise = await openExercise(page);
  await edit(exercise);
  await write(exercise, '// mine');
  await button(exercise, 'Hint').click();
  await expect(exercise.locator('.hint')).toHaveText([/Hint 1 of 2.*second request/]);
  await button(exercise, 'Hint').click();
  await button(exercise, 'Hint').click();
  await expect(exercise.locator('.hint')).toHaveText([/Hint 1 of 2/, /Hint 2 of 2/, 'There are no more hints.']);

  await expect(exercise).not.toContainText('Both requests are under way');
  await button(exercise, 'Solution').click();
  await expect(exercise.locator('.solution')).toContainText('Both requests are under way');
  await expect(exercise.locator('.view-lines')).toHaveText('// mine');
  expect(await storedCode(page)).toBe('// mine');
});

test('support code can be read', async ({ page }) => {
  const exercise = await openExercise(page);
  await exercise.getByText('Support.cs').click();
  await expect(exercise.getByText('asking for item')).toBeVisible();
});

test('output lines are put in order by keyboard, and Check shows the real run', async ({ page }) => {
  const exercise = await openExercise(page, 'order');
  const lines = exercise.locator('.order-text');
  const truth = ['start', 'caller', 'end'];
  await button(exercise, 'Check').click();
  await expect(exercise).toHaveAttribute('data-verdict', 'failed');
  await expect(exercise.locator('td.text')).toHaveText(truth);

  for (const [place, line] of truth.entries()) {
    const from = (await lines.allTextContents()).indexOf(line);
    await button(exercise, 'Move up').nth(from).focus();
    for (let step = from; step > place; step--) await page.keyboard.press('Enter');
  }
  await button(exercise, 'Check').click();
  await expect(exercise).toHaveAttribute('data-verdict', 'passed');
  await expect(exercise).toContainText('returns to its caller');

  await page.reload();
  await expect(exercise).toHaveAttribute('data-verdict', 'passed');
  await expect(lines).toHaveText(truth);
  await lines.first().dragTo(lines.last());
  await expect(lines).toHaveText(['caller', 'end', 'start']);
});

test('an outcome is picked, then checked', async ({ page }) => {
  const exercise = await openExercise(page, 'ending');
  await button(exercise, 'Check').click();
  await expect(exercise.getByRole('status')).toHaveText('Pick an answer first.');
  for (const [choice, verdict] of [
    ['runs to the end', 'failed'],
    ['crashes', 'passed'],
  ]) {
    await exercise.getByRole('radio', { name: choice }).check();
    await button(exercise, 'Check').click();
    await expect(exercise).toHaveAttribute('data-verdict', verdict);
  }
  await expect(exercise.locator('.report')).toContainText('no stock');
});
