import type { Root } from 'mdast';
import { SKIP, visit } from 'unist-util-visit';
import type { Page } from '../../course/course';

/**
 * A remark plugin for pages borrowed from the built-in course. A link to a lesson follows it to the chapter that it has
 * here, and becomes plain text if this course leaves it out.
 */
export function courseLinks(pages: readonly Pick<Page, 'id' | 'slug'>[]): (tree: Root) => void {
  return (tree) => {
    visit(tree, 'link', (link, index = 0, parent) => {
      const [, lesson, rest] = /^\/[a-z0-9-]+\/([a-z0-9-]+)\/?([#?].*)?$/.exec(link.url) ?? [];
      if (!lesson || !parent) return undefined;
      const page = pages.find(({ id }) => id === lesson);
      if (page) link.url = `/${page.slug}/${rest ?? ''}`;
      else parent.children.splice(index, 1, ...link.children);
      return page ? undefined : [SKIP, index];
    });
  };
}
