import type { Locator } from '@playwright/test';
import { expectAccessible } from './accessibility';
import { button, expect, openExample, openExercise, runProgram, test } from './helpers';

const sentence = (card: Locator) => card.locator('.st-sentence');
const panel = (card: Locator, name: string) => card.getByRole('group', { name, exact: true });
const scrubber = (card: Locator) => card.getByRole('slider', { name: 'Step' });

async function openSteps(card: Locator) {
  await button(card, 'Steps').click();
  await expect(scrubber(card)).toHaveAttribute('aria-valuetext', /^Step 1 of/);
  return card;
}

async function stepsOfHang(page) {
  const card = await openExample(page, 'hang');
  await button(card, 'Run').click();
  return openSteps(card);
}

test('a deadlock is stepped through in both directions by keyboard', async ({ page }) => {
  const card = await stepsOfHang(page);
  await expect(sentence(card)).toHaveText('The UI thread starts Main.');
  await expect(sentence(card)).toHaveAttribute('aria-live', 'polite');
  await scrubber(card).press('End');
  await expect(sentence(card)).toContainText('Deadlock');
  await expect(panel(card, 'Threads')).toContainText(/UI thread blocked waits for the task of/);
  await expect(panel(card, 'Suspended, on no thread')).toContainText('waits for its turn on the UI thread');
  await expect(card.locator('[data-queue="ui"] .st-queued')).toHaveCount(1);
  await expect(card.locator('.st-code [data-state="blocked"]')).toHaveCount(1);

  await button(card, 'Step back').press('Enter');
  await page.keyboard.press('Enter');
  await expect(sentence(card)).toContainText('is posted to the UI thread, because its await captured it.');
  await scrubber(card).press('Home');
  await expect(card.locator('[data-queue="ui"]')).toContainText('empty');
  await button(card, 'Step back').press('Enter');
  await expect(button(card, 'Step back')).toBeFocused();
  await expect(scrubber(card)).toHaveValue('1');
});

test('Play goes on by itself, and stops at the end', async ({ page }) => {
  await page.clock.install();
  const card = await stepsOfHang(page);
  const last = Number(await scrubber(card).getAttribute('max'));
  await scrubber(card).fill(String(last - 1));
  await card.getByRole('button', { name: 'Play', exact: true }).click();
  await expect(sentence(card)).toContainText('Deadlock');
  await card.getByRole('button', { name: 'Play', exact: true }).click();
  await button(card, 'Pause').click();
  const paused = await scrubber(card).inputValue();
  expect(Number(paused)).toBeLessThan(last);
  await page.clock.runFor(20_000);
  await expect(scrubber(card)).toHaveValue(paused);
});

test('any part of a long run can be reached, and what a program prints stays text', async ({ page }) => {
  const card = await runProgram(page, 'for (int i = 0; i < 3000; i++)\nConsole.WriteLine($"<b>{i}</b>");');
  await openSteps(card);
  await scrubber(card).fill('6000');
  await expect(sentence(card)).toHaveText('The main thread prints "<b>1999</b>" on line 2.');
  await expect(panel(card, 'Threads')).toContainText('i = 1999');
  await scrubber(card).press('End');
  await expect(panel(card, 'Output so far')).toContainText('<b>2999</b>');
  await expect(card.locator('.st-stepper b')).toHaveCount(0);
});

test('a failed check is stepped in the answer, and never in the checks', async ({ page }) => {
  const card = await openExercise(page);
  await button(card, 'Check').click();
  await button(card, 'Replay').first().click();
  await openSteps(card);
  await expect(panel(card, 'Where the threads are in Answer.cs')).toBeVisible();
  await scrubber(card).press('End');
  await expect(sentence(card)).toContainText('The check stops here');
  await expect(card.locator('.st-stepper')).not.toContainText(/Checks\.cs|Assert/);
});

for (const colorScheme of ['light', 'dark'] as const) {
  test(`the steps have no axe violation and no sideways scroll at 375 px, in ${colorScheme}`, async ({ page }) => {
    await page.setViewportSize({ width: 375, height: 800 });
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    const card = await stepsOfHang(page);
    await scrubber(card).press('End');
    await scrubber(card).press('ArrowLeft');
    await scrubber(card).press('ArrowLeft');
    await expect(sentence(card)).toContainText('is posted');
    await expect(card.locator('.st-code')).toHaveCSS('scroll-behavior', 'auto');
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(375);
    await expectAccessible(page);
  });
}
