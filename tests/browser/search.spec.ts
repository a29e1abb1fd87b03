import { expect, openExample, test } from './helpers';

test('the search interface is fetched when search is opened, and takes the focus', async ({ page }) => {
  const fetched: string[] = [];
  page.on('request', (request) => request.url().includes('ui-core') && fetched.push(request.url()));
  await openExample(page);
  await page.waitForLoadState('networkidle');
  expect(fetched).toEqual([]);

  await page.keyboard.press('ControlOrMeta+k');
  await expect(page.getByRole('textbox', { name: 'Search' })).toBeFocused();
  expect(fetched).toHaveLength(1);
});
