import { button, edit, expect, openExample, test, testCourseUrl } from './helpers';

test('every link and file stays under the base path', async ({ page, request }) => {
  const urls = new Set<string>();
  for (const path of ['', 'basics/reading/', 'basics/practice/']) {
    await page.goto(testCourseUrl(path));
    for (const url of await page.locator('[href]').evaluateAll((links) => links.map((link) => link.href)))
      urls.add(url);
  }
  expect(urls).toContain(testCourseUrl('basics/practice/'));
  for (const url of urls) {
    expect(url).toContain(testCourseUrl());
    expect((await request.get(url)).status(), url).toBe(200);
  }
});

test('search finds a lesson', async ({ page }) => {
  await page.goto(testCourseUrl());
  await page.getByRole('button', { name: 'Search' }).click();
  await page.getByRole('textbox', { name: 'Search' }).fill('gives up its thread');
  await page.getByRole('dialog').getByRole('link', { name: 'Reading' }).first().click();
  await expect(page).toHaveURL(testCourseUrl('basics/reading/'));
});

test('running and editing work where eval is forbidden', async ({ page, context }) => {
  await context.route('**/*', async (route) => {
    const response = await route.fetch();
    const policy = "default-src 'self' 'unsafe-inline' data:";
    await route.fulfill({ response, headers: { ...response.headers(), 'content-security-policy': policy } });
  });
  const refusals: string[] = [];
  page.on('console', (message) => {
    if (message.text().includes('Content Security Policy')) refusals.push(message.text());
  });
  const example = await openExample(page);
  await edit(example);
  await expect(example.locator('.monaco-editor')).toBeVisible();
  await button(example, 'Run').click();
  await expect(example.getByRole('status')).toHaveText('Finished');
  expect(refusals).toEqual([]);
  await context.unrouteAll({ behavior: 'ignoreErrors' });
});

test.describe('without JavaScript', () => {
  test.use({ javaScriptEnabled: false });

  test('a lesson shows its code, and its result on request', async ({ page }) => {
    const example = await openExample(page, 'hang');
    await expect(example.locator('.listing .async')).toHaveText(['async', 'await']);
    await expect(button(example, 'Run')).toHaveCount(0);
    await expect(example.locator('.answer')).toBeHidden();
    await example.locator('summary').click();
    await expect(example.locator('.answer')).toBeVisible();
    await expect(example.locator('.answer')).toHaveText('loading');

    await page.getByRole('link', { name: 'the exercises' }).click();
    await expect(page.locator('.goal-name')).toHaveText(['The total is right', 'The waits overlap']);
  });
});
