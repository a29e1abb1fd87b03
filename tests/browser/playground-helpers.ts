import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { expect, testCourseUrl } from './helpers';

export const playgroundUrl = (fragment = '') => testCourseUrl(`playground/${fragment && `#${fragment}`}`);

export const named = (page: Page, name: string) => page.getByRole('button', { name, exact: true });

/** A phone gets the plain editor, whose text a test can read, and which loads in no time. */
export const phone = { viewport: { width: 375, height: 800 }, hasTouch: true, isMobile: true };

export async function runAndOpen(page: Page, view: string) {
  await named(page, 'Run').click();
  if ((await named(page, view).getAttribute('aria-expanded')) !== 'true') await named(page, view).click();
  await expect(page.locator('.headline')).toHaveAttribute('data-state', 'ready');
}

/** No axe violation in the light theme, no lack of contrast in the dark one, and no sideways scroll. */
export async function expectUsable(page: Page, part = 'body') {
  const violationsOf = async (axe: AxeBuilder) =>
    (await axe.include(part).analyze()).violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html)}`);
  const setTheme = (theme: string) =>
    page.evaluate((name) => document.documentElement.setAttribute('data-theme', name), theme);
  expect(await violationsOf(new AxeBuilder({ page }))).toEqual([]);
  await setTheme('dark');
  expect(await violationsOf(new AxeBuilder({ page }).withRules('color-contrast'))).toEqual([]);
  await setTheme('light');
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(
    page.viewportSize()?.width ?? 0,
  );
}
