import type { Locator, Page } from '@playwright/test';
import { expectAccessible } from './accessibility';
import { button, courseUrl, expect, test } from './helpers';

async function openDoors(page: Page) {
  await page.goto(courseUrl('foundations/async-is-not-parallel/'));
  return page.locator('[data-exercise="async-is-not-parallel/two-doors"]');
}

async function openDisk(page: Page) {
  await page.goto(courseUrl('contexts/result-deadlock/'));
  return page.locator('[data-exercise="result-deadlock/lucky-disk"]');
}

const board = (card: Locator) => card.locator('.st-board');

/** Makes the moves whose words are given. */
async function play(card: Locator, ...moves: (string | RegExp)[]) {
  for (const words of moves) {
    const made = Number(await board(card).getAttribute('data-moves'));
    await card.locator('.st-choice', { hasText: words }).first().getByRole('button').click();
    await expect(board(card)).toHaveAttribute('data-moves', String(made + 1));
  }
}

test('a lost update is played as reads and writes, with undo, and the moves outlast a reload', async ({ page }) => {
  const card = await openDoors(page);
  await play(card, 'suspends Main', 'reads visitors and gets 0', 'writes 1 to visitors');
  await expect(card.getByRole('status')).toHaveText('Pool thread 4 writes 1 to visitors.');
  await button(card, 'Undo').click();
  await expect(board(card)).toHaveAttribute('data-moves', '2');
  await play(card, 'reads visitors and gets 0');
  await button(card, 'Check').click();
  await expect(card).toHaveAttribute('data-verdict', 'failed');
  await expect(card.getByRole('status')).toContainText('has not ended yet');

  await page.reload();
  await expect(board(card)).toHaveAttribute('data-moves', '3');
  await play(card, 'writes 1', 'writes 1', 'gets 1', 'gets 1', 'writes 2');
  await expect(card).toHaveAttribute('data-verdict', 'passed');
  await expect(card.locator('.report')).toContainText('Counted 2 of 4');
  await expect(card).toContainText('lost update');

  await button(card, 'Reset').click();
  await expect(board(card)).toHaveAttribute('data-moves', '0');
  await expect(card).not.toHaveAttribute('data-verdict');
  await expect(card).toContainText('Solved earlier');
});

test('a hidden deadlock is found by keyboard, after a miss', async ({ page }) => {
  const card = await openDisk(page);
  await expect(button(card, 'Slow I/O')).toBeEnabled();
  await button(card, 'Slow I/O').focus();
  for (const made of ['1', '2', '3']) {
    await page.keyboard.press('Enter');
    await expect(board(card)).toHaveAttribute('data-moves', made);
  }
  await expect(card).toHaveAttribute('data-verdict', 'failed');
  await expect(card.locator('.st-end')).toBeFocused();

  await page.keyboard.press('Shift+Tab');
  for (const made of ['2', '1', '0']) {
    await page.keyboard.press('Enter');
    await expect(board(card)).toHaveAttribute('data-moves', made);
  }
  await expect(card.locator('.report')).toHaveCount(0);
  await page.keyboard.press('Tab');
  await page.keyboard.press('Tab');
  await expect(button(card, 'Instant I/O')).toHaveAccessibleDescription(/read theme\.txt.*already complete/);
  await page.keyboard.press('Enter');
  await expect(board(card)).toHaveAttribute('data-moves', '1');
  await page.keyboard.press('Shift+Tab');
  await page.keyboard.press('Enter');
  await expect(card).toHaveAttribute('data-verdict', 'passed');
  await expect(card.getByRole('status').first()).toContainText('Deadlock');
  await expect(card.locator('.report')).toHaveAttribute('data-outcome', 'deadlock');
});

for (const colorScheme of ['light', 'dark'] as const) {
  test(`the solution can be played, with no axe violation or sideways scroll at 375 px, in ${colorScheme}`, async ({
    page,
  }) => {
    await page.setViewportSize({ width: 375, height: 800 });
    await page.emulateMedia({ colorScheme });
    const card = await openDoors(page);
    await play(card, 'reads visitors', 'reads visitors and gets 0', 'writes 1');
    await button(card, 'Hint').click();
    await button(card, 'Solution').click();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(375);
    await expectAccessible(page);
    await button(card, 'Make these moves').click();
    await expect(card).toHaveAttribute('data-verdict', 'passed');
  });
}
