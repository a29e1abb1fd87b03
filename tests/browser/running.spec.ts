import { button, expect, listing, openExample, runProgram, test, write } from './helpers';

const workerScript = '**/_astro/worker-*.js';

test('an example keeps its result back until Run, then shows each line with its time and thread', async ({ page }) => {
  const example = await openExample(page);
  await expect(button(example, 'Run')).toBeEnabled();
  await expect(example.getByRole('table')).toHaveCount(0);
  expect(page.workers()).toEqual([]);

  await button(example, 'Run').click();
  await expect(example.getByRole('cell')).toHaveText([
    ...[/^\d ms$/, /main thread/i, 'before'],
    ...[/^1,50\d ms$/, /pool thread/i, 'after'],
  ]);
});

test('a deadlock is a numbered cycle whose lines are marked in the code', async ({ page }) => {
  const example = await openExample(page, 'hang');
  await expect(example.locator('.host')).toHaveText('WPF');
  await button(example, 'Run').click();
  await expect(example.locator('.cycle')).toContainText('line 9');
  await expect(example.locator('.cycle')).toContainText('line 14');
  await expect(listing(example).locator('[data-mark]')).toHaveText([/\.Result/, /await Task\.Delay/]);
});

test('a syntax error is shown at its place, with its code', async ({ page }) => {
  const example = await runProgram(page, 'int total = 1;\nSystem.Console.WriteLine(total)\n');
  await expect(example.locator('[data-diagnostic="CS1002"]')).toContainText('line 2, column 32');
  await expect(example.locator('.squiggly-error')).toHaveCount(1);

  await write(example, 'System.Console.WriteLine(1);');
  await expect(example.locator('.squiggly-error')).toHaveCount(0);
});

test("C# that is not modelled reads as the simulator's limit", async ({ page }) => {
  const example = await runProgram(page, 'System.Diagnostics.Process.Start("notepad");');
  await expect(example.locator('.report')).toHaveAttribute('data-outcome', 'unsupported');
  await expect(example.locator('.note').first()).toContainText('Our limit, not your mistake');
  await expect(example.locator('.note').first()).toContainText('Process');
});

test('an endless loop ends at a limit that names its line, and the page goes on', async ({ page }) => {
  const example = await runProgram(page, 'int turns = 0;\nwhile (true) turns++;\n');
  await expect(example.locator('[data-finding="limit"]')).toContainText('line 2');

  await write(example, 'System.Console.WriteLine("alive");');
  await page.keyboard.press('ControlOrMeta+Enter');
  await expect(example.locator('td.text')).toHaveText('alive');
});

test('HTML in output is text', async ({ page }) => {
  const html = '<img src=x onerror=alert(1)><b>bold</b>';
  const example = await runProgram(page, `System.Console.WriteLine("${html}");`);
  await expect(example.locator('td.text')).toHaveText(html);
  await expect(example.locator('img, b')).toHaveCount(0);
});

test('long output comes a page at a time', async ({ page }) => {
  const example = await runProgram(page, 'for (int i = 1; i <= 500; i++) System.Console.WriteLine(i);');
  await expect(example.locator('td.text')).toHaveCount(200);
  await button(example, 'Show more').click();
  await expect(example.locator('td.text').last()).toHaveText('500');
});

test('Stop ends a worker that never answers, and the next Run works', async ({ page }) => {
  await page.route(workerScript, (route) => route.fulfill({ contentType: 'text/javascript', body: '' }), { times: 1 });
  const example = await openExample(page);
  const started = page.waitForEvent('worker');
  await button(example, 'Run').click();
  const ended = (await started).waitForEvent('close');
  await button(example, 'Stop').click();
  await ended;
  await expect(example.getByRole('status')).toHaveText('Stopped.');

  await button(example, 'Run').click();
  await expect(example.getByRole('status')).toHaveText('Finished');
});

test('a worker that fails to load is our fault, and the next Run works', async ({ page }) => {
  await page.route(workerScript, (route) => route.abort(), { times: 1 });
  const example = await openExample(page);
  await button(example, 'Run').click();
  await expect(example.getByRole('alert')).toContainText('The fault is ours');

  await button(example, 'Run').click();
  await expect(example.getByRole('status')).toHaveText('Finished');
  await expect(example.getByRole('alert')).toHaveCount(0);
});

test('a worker that dies without a word in mid-run is our fault, and the next Run works', async ({ page }) => {
  const example = await openExample(page);
  await button(example, 'Run').click();
  await expect(example.getByRole('status')).toHaveText('Finished');
  await page.workers()[0].evaluate(() => {
    self.postMessage = () => self.close();
  });
  await button(example, 'Run').click();
  await expect(example.getByRole('alert')).toContainText('The fault is ours');

  await button(example, 'Run').click();
  await expect(example.getByRole('status')).toHaveText('Finished');
});
