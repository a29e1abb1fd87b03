import type { Page } from '@playwright/test';
import { writeLink } from '../../src/workbench/playground/link';
import { expect, openExample, test } from './helpers';
import { expectUsable, named, phone, playgroundUrl, runAndOpen } from './playground-helpers';

test.use(phone);

const time = (page: Page) => page.getByRole('slider', { name: 'Virtual time' });
const headline = (page: Page) => page.locator('.headline [aria-live]');
const turnOf = (page: Page) => page.locator('.spinner').evaluate((spinner) => getComputedStyle(spinner).rotate);

test('the hosts stand side by side, and each opens its run', async ({ page }) => {
  await page.goto(playgroundUrl('example=blocked-result'));
  await runAndOpen(page, 'Other hosts');
  await expect(headline(page)).toContainText('2 different results');
  await expect(page.locator('.tile')).toHaveText([/Finished.*It costs 9\.50.*Console/, /Deadlocked.*WPF/]);
  await expectUsable(page, '.view');

  const console = page.getByRole('button', { name: /^Console/ });
  await console.focus();
  await page.keyboard.press('Enter');
  await expect(page.locator('.report')).toHaveAttribute('data-outcome', 'completed');
  await expect(console).toBeFocused();
  await expect(page.getByRole('combobox', { name: 'Host' })).toHaveValue('console');
});

test('every outcome opens its schedule, and the list says whether it is whole', async ({ page }) => {
  await page.goto(playgroundUrl('example=two-locks'));
  await runAndOpen(page, 'All outcomes');
  await expect(headline(page)).toContainText(/^2 outcomes in .* The search was exhaustive/);
  await expectUsable(page, '.view');
  await named(page, 'Open schedule 2').click();
  await expect(page.locator('.report')).toHaveAttribute('data-outcome', 'deadlock');

  // No search is whole if a run of it stops at a limit.
  const code = 'await Task.Delay(TimeSpan.FromDays(40)); while (true) await Task.Delay(TimeSpan.FromDays(40));';
  await page.goto(playgroundUrl(writeLink({ name: 'long.cs', code, settings: {} })));
  await expect(page.locator('.report')).toHaveCount(0);
  await runAndOpen(page, 'All outcomes');
  await expect(headline(page)).toContainText('not exhaustive');
});

test('the window plays by itself, and its spinner stops while the UI thread is blocked', async ({ page }) => {
  await page.goto(playgroundUrl('example=dropped-frames'));
  await runAndOpen(page, 'Game');
  await expect.poll(async () => Number(await time(page).inputValue())).toBeGreaterThan(0);
  const turns = [];
  for (const ms of [100, 300, 600, 1100, 1300]) {
    await time(page).fill(String(ms));
    await expect(time(page)).toHaveAttribute('aria-valuetext', new RegExp(`^${ms.toLocaleString('en')} ms`));
    turns.push(await turnOf(page));
  }
  expect(turns.map((turn, index) => turn === turns[index - 1])).toEqual([false, false, false, true, false]);
  await expect(page.locator('.frames')).toContainText('42 dropped');
});

test.describe('with reduced motion', () => {
  test.use({ contextOptions: { reducedMotion: 'reduce' } });

  test('clicks are added at the playhead, by keyboard, and the window stays where it is', async ({ page }) => {
    await page.goto(playgroundUrl('example=two-buttons'));
    await runAndOpen(page, 'Window');
    await expect(named(page, 'Play')).toBeVisible();
    expect(await turnOf(page)).toBe('none');
    await time(page).press('ArrowRight');
    await expect(time(page)).toHaveValue('100');

    await named(page, 'Sleep').focus();
    const place = await named(page, 'Sleep').boundingBox();
    await page.keyboard.press('Enter');
    await expect(page.locator('.app-state')).toContainText(/Not responding.*Thread\.Sleep on line 16/);
    await expect(named(page, 'Sleep')).toBeFocused();
    await expect(page.locator('.app-label')).toHaveText('Ready');
    const viewTop = (await named(page, 'Sleep').boundingBox())?.y ?? 0;
    expect(Math.abs(viewTop - (place?.y ?? 0))).toBeLessThan(3);

    await time(page).fill('600');
    await named(page, 'Await').press('Enter');
    await expect(page.locator('.app-state')).toContainText('1 click waits');
    await expectUsable(page, '.view');

    await page.getByRole('button', { name: 'Click on “Await”. It waits 1,500 ms.' }).press('End');
    await expect(time(page)).toHaveValue('4100');
    await expect(page.locator('.app-label')).toHaveText('Awaited');
    await named(page, 'Forget clicks').click();
    await expect(headline(page)).toContainText('never freezes');
  });

  test('a lesson’s deadlock freezes its window for good', async ({ page }) => {
    const example = await openExample(page, 'hang');
    await example.getByRole('button', { name: 'Run' }).click();
    await example.getByRole('button', { name: 'Window' }).click();
    await expect(headline(page)).toHaveText('The window freezes for good.');
    await time(page).press('End');
    await expect(page.locator('.app-state')).toContainText('Not responding');
  });
});

test('the server’s load can be changed, and its figures can be read as tables', async ({ page }) => {
  await page.goto(playgroundUrl('example=starved-server'));
  await runAndOpen(page, 'Server');
  await expect(headline(page)).toContainText('40 of 40 requests answered. One waited');
  await page.getByText('Each request', { exact: true }).click();
  await expectUsable(page, '.view');

  await page.getByRole('spinbutton', { name: 'Requests' }).fill('0');
  await expect(page.locator('.field-fault')).toContainText('from 1 to 5,000');
  await page.getByRole('spinbutton', { name: 'Requests' }).fill('2');
  await page.keyboard.press('Enter');
  await expect(headline(page)).toContainText('2 of 2 requests answered. None had to wait');
  await expect(page.getByRole('table', { name: 'Each request' }).getByRole('row').last().getByRole('cell')).toHaveText([
    '2',
    '25 ms',
    '0 ms',
    '400 ms',
  ]);
  await expect(named(page, 'Remove: 2 requests, 25 ms apart')).toBeVisible();
});
