import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { strFromU8, unzipSync } from 'fflate';
import { writeLink } from '../../src/workbench/playground/link';
import { edit, expect, listing, openExample, test, write } from './helpers';
import { expectUsable, named, phone, playgroundUrl, runAndOpen } from './playground-helpers';

const bench = (page: Page) => page.locator('.bench');
const report = (page: Page) => page.locator('.report');
const linkTo = (code: string, more = {}) =>
  writeLink({ name: 'sent.cs', code, settings: { host: 'console', cores: 4 }, ...more });

async function type(page: Page, code: string) {
  await edit(bench(page));
  await bench(page).getByRole('textbox').fill(code);
}

test('on a wide screen, code runs beside its results with the host, cores and input that are set', async ({ page }) => {
  await page.goto(playgroundUrl());
  await expect(bench(page).getByRole('textbox')).toBeFocused();
  await write(
    bench(page),
    'Console.Write($"{Console.ReadLine()} {Environment.ProcessorCount} {SynchronizationContext.Current}");',
  );
  await page.getByRole('combobox', { name: 'Host' }).selectOption('WinForms');
  await page.getByLabel('Cores').fill('2');
  await page.getByLabel('Cores').fill('999');
  await expect(page.locator('.field-fault')).toHaveText('“Cores” takes a whole number from 1 to 256. It is still 2.');
  await named(page, 'Input').click();
  await page.getByLabel('What Console.ReadLine reads').fill('<b>hi</b>');

  await page.reload();
  await named(page, 'Run').click();
  await expect(report(page)).toContainText('<b>hi</b> 2 System.Windows.Forms.WindowsFormsSynchronizationContext');
  const [code, results] = await Promise.all(
    ['Code', 'Results'].map((name) => page.getByRole('region', { name, exact: true }).boundingBox()),
  );
  expect(results?.y).toBe(code?.y);
  expect(results?.x).toBeGreaterThan((code?.x ?? 0) + (code?.width ?? 0));
  await expectUsable(page);
});

test.describe('on a phone', () => {
  test.use(phone);

  test('links, damaged or not, leave the learner’s own program as it was', async ({ page }) => {
    await page.goto(playgroundUrl());
    await expect(page.getByRole('link', { name: 'Progress' })).toBeVisible();
    await type(page, '// mine');
    const stored = () => page.evaluate(() => JSON.stringify(localStorage));
    const before = await stored();

    await page.goto(playgroundUrl(linkTo('// theirs').slice(0, -5)));
    await expect(page.getByRole('alert')).toContainText('This link cannot be opened. It is cut short.');
    await expect(bench(page).getByRole('textbox')).toHaveValue('// mine');
    await page.reload();
    await expect(page.getByRole('alert')).toContainText('cut short');
    await expect(listing(bench(page))).toHaveText('// mine');
    await page.goto(playgroundUrl(linkTo('// theirs')));
    await expect(listing(bench(page))).toHaveText('// theirs');
    expect(await stored()).toBe(before);

    await type(page, '// theirs, changed');
    await page.reload();
    await expect(listing(bench(page))).toHaveText('// theirs, changed');
    await named(page, 'Examples and saved').click();
    await expectUsable(page, 'dialog');
    await page.getByRole('link', { name: '// mine' }).click();
    await expect(listing(bench(page))).toHaveText('// mine');

    for (const [presses, left] of [
      [['Delete', 'Restore'], 2],
      [['Delete'], 1],
    ] as const) {
      await named(page, 'Examples and saved').click();
      for (const press of presses) await named(page, `${press} sent.cs`).click();
      await page.keyboard.press('Escape');
      await expect(page.locator('dialog.picker')).toHaveCount(0);
      expect((await stored()).match(/playground\./g)).toHaveLength(left);
    }
  });

  test('where storage is blocked, a link still does not destroy the learner’s program', async ({ page }) => {
    await page.addInitScript(() => {
      Storage.prototype.setItem = (key) => {
        if (key.startsWith('await-lab')) throw new DOMException('Blocked', 'SecurityError');
      };
    });
    await page.goto(playgroundUrl());
    await type(page, '// mine');
    await expect(page.getByRole('alert')).toContainText('blocks storage');
    await page.goto(playgroundUrl(linkTo('// theirs')));
    await expect(listing(bench(page))).toHaveText('// theirs');
    await page.goBack();
    await expect(listing(bench(page))).toHaveText('// mine');
  });

  test('a shared link shows the same run in another browser', async ({ page, browser }) => {
    await page.goto(playgroundUrl('example=lost-update'));
    await page.getByLabel('Cores').fill('3');
    await runAndOpen(page, 'All outcomes');
    await page.locator('.tile', { hasText: 'Tickets sold: 2' }).getByRole('button').click();
    await expect(page.locator('.tile[aria-current="true"]')).toContainText('Tickets sold: 2');
    await named(page, 'Share').click();
    await expect(page.getByLabel('Link to this program')).toBeFocused();

    const other = await browser.newPage(phone);
    await other.goto(await page.getByLabel('Link to this program').inputValue());
    await expect(other.locator('.output')).toContainText('Tickets sold: 2');
    await expect(other.getByLabel('Cores')).toHaveValue('3');

    await other.goto(playgroundUrl(linkTo('Console.Write("usual");', { schedule: 'u-zzzz' })));
    await expect(other.getByRole('status')).toContainText('schedule does not fit');
    await expect(other.locator('.output')).toContainText('usual');
    await other.close();
  });

  test('an example opens in the playground, with the reader’s changes', async ({ page }) => {
    await (await openExample(page, 'hang')).getByRole('link', { name: 'Open in playground' }).click();
    await expect(page).toHaveURL(playgroundUrl('example=reading/hang'));
    await expect(listing(bench(page)).locator('.async')).toHaveText(['async', 'await']);
    await expect(page.getByRole('combobox', { name: 'Host' })).toHaveValue('wpf');

    const example = await openExample(page, 'hang');
    await edit(example);
    await write(example, '// changed');
    const link = example.getByRole('link', { name: 'Open in playground' });
    await expect(link).toHaveAttribute('href', /#v1=/);
    await link.click();
    await expect(listing(bench(page))).toHaveText('// changed');
    await expect(page.getByRole('combobox', { name: 'Host' })).toHaveValue('wpf');
  });

  test('a download holds the code, and first says how a stand-in will differ', async ({ page }) => {
    async function downloadBy(name: string) {
      const [download] = await Promise.all([page.waitForEvent('download'), named(page, name).click()]);
      return unzipSync(readFileSync(await download.path()));
    }
    await page.goto(playgroundUrl(linkTo('Console.Write(1);')));
    expect(strFromU8((await downloadBy('Download'))['sent/Program.cs'])).toBe('Console.Write(1);');

    await type(page, 'File.Delete("notes.txt");');
    await named(page, 'Download').click();
    await expect(page.locator('.takeaway')).toContainText('real files on your disk');
    await expectUsable(page, '.playground');
    expect(strFromU8((await downloadBy('Download anyway'))['sent/README.md'])).toContain('real files on your disk');
  });
});
