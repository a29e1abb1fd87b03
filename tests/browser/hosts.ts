/** The small course as it was rendered once for all tests, and hosts to put it on. */
import { readFileSync } from 'node:fs';
import type { RequestListener } from 'node:http';
import { deserialize } from 'node:v8';
import type { Page } from '@playwright/test';
import type { RenderedCourse } from '../../src/cli/site/render-course';
import { listen, originOf } from '../../src/cli/site-server';
import { button, edit, expect, totalSolution, test as watched, write } from './helpers';

export const renderedCourse = (): RenderedCourse => deserialize(readFileSync(process.env.TEST_COURSE_RENDERING ?? ''));

/** The course with a piece of text replaced in every page. */
export function reworded(course: RenderedCourse, from: string | RegExp, to: string): RenderedCourse {
  return { ...course, pages: new Map([...course.pages].map(([route, html]) => [route, html.replaceAll(from, to)])) };
}

export interface Host {
  readonly origin: string;
  readonly requests: string[];
  handler: RequestListener;
}

export const test = watched.extend<{ host: Host }>({
  host: async ({ origins }, use) => {
    const server = await listen(0, (request, response) => {
      host.requests.push(request.url ?? '');
      host.handler(request, response);
    });
    const host: Host = { origin: originOf(server), requests: [], handler: () => {} };
    origins.push(host.origin);
    await use(host);
    server.close().closeAllConnections();
  },
});

/** A page, or a frame in one. */
export type View = Pick<Page, 'locator' | 'getByRole'>;

export async function solveTotal(view: View) {
  const exercise = view.locator('[data-exercise="practice/total"]');
  await edit(exercise);
  await expect(exercise.locator('.monaco-editor')).toBeVisible();
  await write(exercise, totalSolution);
  await button(exercise, 'Check').click();
  await expect(exercise).toHaveAttribute('data-verdict', 'passed');
}

export async function solveEnding(view: View) {
  const exercise = view.locator('[data-exercise="practice/ending"]');
  await expect(button(exercise, 'Check')).toBeEnabled();
  await exercise.getByRole('radio', { name: 'crashes' }).check();
  await button(exercise, 'Check').click();
  await expect(exercise).toHaveAttribute('data-verdict', 'passed');
}

export async function searchForReading(view: View) {
  await view.getByRole('button', { name: 'Search' }).click();
  await view.getByRole('textbox', { name: 'Search' }).fill('gives up its thread');
  await view.getByRole('dialog').getByRole('link', { name: 'Reading' }).first().click();
  await expect(view.locator('h1')).toHaveText('Reading');
}

export async function saveForOffline(page: Page) {
  await page.getByRole('button', { name: 'Save for offline' }).click();
  await expect(page.locator('.offline')).toContainText(/Saved \(\d+ MB\)/);
}
