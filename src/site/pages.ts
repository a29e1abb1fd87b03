import course from 'virtual:await-lab/course';
import type { Page } from '../course/course';
import { progressKey } from '../course/progress';
import { underBase } from './markdown/links-under-base';

/** The part of the course that is being rendered; undefined on pages that every site has, such as the playground. */
export function currentPage(locals: App.Locals): Page | undefined {
  return locals.page;
}

/** The example or exercise that a tag names. Loading the course has already refused most ways for this to fail. */
export function named<T extends { readonly name: string }>(parts: readonly T[] | undefined, name: string): T {
  const part = parts?.find((candidate) => candidate.name === name);
  if (!part) throw new Error(`This page has no example or exercise "${name}". Write the name as name="...".`);
  return part;
}

export function urlOf(page: Page): string {
  return underBase(import.meta.env.BASE_URL, `/${page.slug}/`);
}

export function storageKeyOf(id: string): string {
  return progressKey(course.id, id);
}
