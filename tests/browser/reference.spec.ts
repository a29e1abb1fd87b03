import { courseUrl, expect, test } from './helpers';

test('the cheat sheet prints on one page of A4, and of Letter', async ({ page }) => {
  await page.goto(courseUrl('reference/cheat-sheet/'));
  await page.evaluate(() => document.fonts.ready);
  for (const format of ['A4', 'Letter']) {
    const pdf = (await page.pdf({ format })).toString('latin1');
    expect(pdf.match(/\/Type \/Page\b/g), format).toHaveLength(1);
  }

  // Paper cannot scroll. This is the width of A4, less its margins.
  await page.setViewportSize({ width: 718, height: 1000 });
  await page.emulateMedia({ media: 'print' });
  const cutOff = await page
    .locator('.cheat-sheet :is(pre, section)')
    .evaluateAll((all) => all.filter((each) => each.scrollWidth > each.clientWidth).map((each) => each.textContent));
  expect(cutOff).toEqual([]);
});

test('searching for a compiler code leads to its own entry', async ({ page }) => {
  await page.goto(courseUrl('reference/glossary/'));
  await page.getByRole('button', { name: 'Search' }).click();
  await page.getByRole('textbox', { name: 'Search' }).fill('CS1988');
  await page.getByRole('link', { name: 'CS1988: ref, in or out parameters' }).click();
  await expect(page).toHaveURL(/reference\/what-is-wrong\/#cs1988/);
});
