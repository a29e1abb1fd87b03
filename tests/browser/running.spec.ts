import type { Page } from '@playwright/test';
import { button, expect, listing, openExample, openExercise, runProgram, test, write } from './helpers';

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
  await expect(example.locator('.work-progress')).toHaveText('Downloading the simulator…');
  await button(example, 'Stop').click();
  await ended;
  await expect(example.getByRole('status')).toHaveText('Stopped.');

  await button(example, 'Run').click();
  await expect(example.getByRole('status')).toHaveText('Finished');
});

test('a worker that fails to load is a failed download, and the next Run works', async ({ page }) => {
  await page.route(workerScript, (route) => route.abort(), { times: 1 });
  const example = await openExample(page);
  await button(example, 'Run').click();
  await expect(example.getByRole('alert')).toContainText('Check your connection');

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

const regexPart = '**/_astro/part-regex-*.js';
const usesRegex = 'System.Console.WriteLine(System.Text.RegularExpressions.Regex.IsMatch("ab", "b$"));';

test('a part of the engine that fails to load is a failed download, and the next Run works', async ({ page }) => {
  await page.route(regexPart, (route) => route.abort());
  const example = await runProgram(page, usesRegex);
  await expect(example.getByRole('alert')).toContainText('Check your connection');

  await page.unroute(regexPart);
  await button(example, 'Run').click();
  await expect(example.locator('td.stdout')).toHaveText(['True']);
});

test('a slow download says what it waits for, and can be stopped', async ({ page }) => {
  await page.route(regexPart, () => {});
  const example = await runProgram(page, usesRegex);
  await expect(example.locator('.work-progress')).toHaveText('Downloading more of the simulator: regex…');
  await button(example, 'Stop').click();
  await expect(example.locator('.work-progress')).toHaveCount(0);

  await page.unroute(regexPart);
  await button(example, 'Run').click();
  await expect(example.locator('td.stdout')).toHaveText(['True']);
});

test('Run does not wait for Monaco', async ({ page }) => {
  await page.route('**/_astro/monaco-editor*.js', () => {});
  const example = await openExample(page);
  const asked = page.waitForRequest('**/_astro/monaco-editor*.js');
  await button(example, 'Edit').click();
  await asked;
  await button(example, 'Run').click();
  await expect(example.locator('td.stdout')).toHaveText(['before', 'after']);
});

/** Makes all later work endless, however fast the machine: the worker's progress still arrives, but not its results. */
function withholdResults(page: Page) {
  return page.workers()[0].evaluate(() => {
    const post = self.postMessage.bind(self);
    self.postMessage = (message) => message.progress && post(message);
  });
}

test('a long Check counts goals and schedules, and can be stopped', async ({ page }) => {
  const exercise = await openExercise(page);
  await button(exercise, 'Check').click();
  await expect(exercise).toHaveAttribute('data-verdict', 'failed');
  await withholdResults(page);
  await button(exercise, 'Check').click();
  await expect(exercise.locator('.work-progress')).toHaveText(/^Goal [12] of 2\. [\d,]+ schedules? tried\.$/);
  await button(exercise, 'Stop').click();
  await expect(exercise.locator('.status')).toHaveText('Stopped.');
});

test('a long search counts schedules, and can be cancelled and repeated', async ({ page }) => {
  const example = await openExample(page);
  await button(example, 'Run').click();
  await expect(example.getByRole('status')).toHaveText('Finished');
  await withholdResults(page);
  await button(example, 'All outcomes').click();
  await expect(example.locator('.headline .work-progress')).toHaveText(/^[\d,]+ schedules? tried\.$/);
  await button(example, 'Cancel').click();
  await button(example, 'Try again').click();
  await expect(example.locator('.headline')).toContainText('1 outcome in');
});
