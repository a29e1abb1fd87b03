import { posix } from 'node:path';
import GithubSlugger from 'github-slugger';
import { type Course, type Page, pagesOf } from '../course';
import type { CourseFolder } from '../folder';
import { isExternal, isPicture, pathOfTarget } from '../link-targets';
import type { Problem } from '../problem';
import { findHeadings, findLinks } from '../references';

type Fault = Pick<Problem, 'message' | 'repair'>;

/** Links that leave the course are not followed: a proof gives the same answer offline. */
export function proveLinks(page: Page, course: Course, folder: CourseFolder): Problem[] {
  return findLinks(page.source.text).flatMap(({ target, line }) => {
    const fault = isExternal(target) ? undefined : faultOf(target, page, pagesOf(course), folder);
    return fault ? [{ path: page.source.path, line, ...fault }] : [];
  });
}

function faultOf(target: string, from: Page, pages: readonly Page[], folder: CourseFolder): Fault | undefined {
  const [address, fragment] = target.split('#');
  const slug = posix.resolve('/', from.slug, pathOfTarget(address.split('?')[0])).slice(1);
  if (slug === 'progress' || slug === 'class') return undefined;
  if (slug === 'playground') return playgroundFault(target, fragment, pages);
  const page = pages.find((candidate) => candidate.slug === slug);
  if (!page) {
    if (isPicture(slug) && folder.isFile(slug)) return undefined;
    const meant = pages.find(({ id }) => slug.split('/').includes(id));
    const repair = meant ? `Link to /${meant.slug}/.` : 'Link to a lesson in course.yaml, as /chapter/lesson/.';
    return { message: `The link to ${target} leads nowhere.`, repair };
  }
  const anchors = anchorsOf(page);
  if (!fragment || anchors.some((anchor) => anchor === fragment || encodeURI(anchor) === fragment)) return undefined;
  return {
    message: `The link to ${target} names no heading of that page.`,
    repair: anchors.length > 0 ? `Use one of #${anchors.join(', #')}.` : `Remove #${fragment}.`,
  };
}

/** Only a link to one of the course's own examples can go stale. */
function playgroundFault(target: string, fragment: string | undefined, pages: readonly Page[]): Fault | undefined {
  if (!fragment?.startsWith('example=') || !fragment.includes('/')) return undefined;
  if (pages.some(({ id, examples }) => examples.some(({ name }) => fragment === `example=${id}/${name}`)))
    return undefined;
  return { message: `The link to ${target} names no example.`, repair: 'Write /playground/#example=LESSON/NAME.' };
}

function anchorsOf(page: Page): string[] {
  const slugger = new GithubSlugger();
  return findHeadings(page.source.text).map((heading) => slugger.slug(heading));
}
