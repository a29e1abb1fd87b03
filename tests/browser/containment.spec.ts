import type { Page } from '@playwright/test';
import { noProgress } from '../../src/course/progress';
import { writeLink } from '../../src/workbench/playground/link';
import { nestings } from '../limits/deep';
import { runaways } from '../limits/runaways';
import {
  button,
  expect,
  listing,
  openExercise,
  storedCode,
  test,
  testCourseUrl,
  totalKey,
  totalSolution,
} from './helpers';
import { named, playgroundUrl } from './playground-helpers';

const linkTo = (code: string, host: 'console' | 'wpf' = 'console') =>
  playgroundUrl(writeLink({ name: 'sent.cs', code, settings: { host, cores: 4 } }));

const storage = (page: Page) => page.evaluate(() => JSON.stringify([localStorage, sessionStorage, document.cookie]));

test('HTML in output, exceptions, captions and the names of threads is text in every view', async ({ page }) => {
  const html = '<ins>x</ins>';
  const code = `string html = "${html}";
    var label = new System.Windows.Controls.Button { Content = html };
    new System.Windows.Window { Title = html, Content = label }.Show();
    var thread = new Thread(() => Console.WriteLine(html)) { Name = html };
    thread.Start();
    await Task.Delay(100);
    throw new Exception(html);`;
  await page.goto(linkTo(code, 'wpf'));
  await named(page, 'Run').click();
  await expect(page.locator('td.text').first()).toHaveText(html);
  await expect(page.locator('[data-finding="unhandled-exception"]')).toContainText(html);
  for (const view of ['Timeline', 'Steps', 'Window', 'Other hosts', 'All outcomes']) {
    if ((await named(page, view).getAttribute('aria-expanded')) !== 'true') await named(page, view).click();
    if (view === 'Timeline') await page.getByText('The timeline as text').click();
    if (view === 'Steps') await page.getByRole('slider', { name: 'Step' }).press('End');
    await expect(page.locator('.view')).toContainText(html);
    await expect(page.locator('.bench ins')).toHaveCount(0);
  }
});

test('the code of a link reaches no server, no storage and none of the learner’s work', async ({ page }) => {
  await page.goto(playgroundUrl());
  await page.evaluate(() => localStorage.setItem('await-lab:test-course:practice/total', 'mine'));
  const before = await storage(page);
  const requested: string[] = [];
  page.context().on('request', (request) => requested.push(request.url()));

  const code = `await File.WriteAllTextAsync("await-lab:test-course:practice", "theirs");
    try { await new HttpClient().GetAsync("${playgroundUrl()}from-the-program"); } catch { }
    Console.WriteLine($"{Environment.GetEnvironmentVariable("PATH")}{Directory.GetFiles("/").Length} files");`;
  await page.goto(linkTo(code));
  await expect(page.locator('.bench')).toContainText('from-the-program');
  await named(page, 'Run').click();
  await expect(page.locator('td.text')).toHaveText('0 files');
  expect(requested).not.toEqual([]);
  expect(requested.filter((url) => !/\.(js|css|json|woff2|svg)$/.test(url))).toEqual([]);
  expect(await storage(page)).toBe(before);
});

test('the worker’s stack holds the deepest nesting that is allowed, and deeper is a limit', async ({ page }) => {
  const deeper = runaways.find(({ name }) => name === '20,000 nested interpolations')?.code ?? '';
  for (const [code, ending] of [
    [`${nestings.usings(195)}\nConsole.Write("deep");`, 'td.text:text("deep")'],
    [deeper, '.report :text("levels deep")'],
  ]) {
    await page.goto(linkTo(code));
    await expect(page.locator('.report')).toHaveCount(0);
    await named(page, 'Run').click();
    await expect(page.locator(ending).first()).toBeVisible();
  }
});

test('when the engine throws, the fault is ours, the code is kept and the next Run works', async ({ page }) => {
  const mine = `${totalSolution}// mine`;
  await page.goto(testCourseUrl());
  const record = JSON.stringify({ ...noProgress, code: mine });
  await page.evaluate(([key, text]) => localStorage.setItem(key, text), [totalKey, record]);
  const exercise = await openExercise(page);
  await button(exercise, 'Run').click();
  await expect(exercise.locator('.report')).toBeVisible();
  // Every compilation uses this, so the engine is broken, in this worker alone.
  await page.workers()[0].evaluate(() => {
    Array.prototype.flatMap = () => {
      throw new TypeError('A broken engine.');
    };
  });
  await button(exercise, 'Check').click();
  await expect(exercise.getByRole('alert')).toContainText('The fault is ours');
  await expect(listing(exercise)).toContainText('// mine');
  expect(await storedCode(page)).toBe(mine);

  await button(exercise, 'Check').click();
  await expect(exercise).toHaveAttribute('data-verdict', 'passed');
});
