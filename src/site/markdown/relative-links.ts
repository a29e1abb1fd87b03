import { posix } from 'node:path';
import type { Root } from 'mdast';
import { visit } from 'unist-util-visit';
import type { Page } from '../../course/course';

/** A remark plugin that writes a link such as `../retry/` from the site's root, as the other plugins expect links to be. */
export function relativeLinks({ source }: Page): (tree: Root) => void {
  return (tree) => {
    visit(tree, (node) => {
      if (node.type !== 'link' && node.type !== 'definition') return;
      const [, path, rest] = /^([^#?:/][^#?:]*)([#?].*)?$/.exec(node.url) ?? [];
      if (path) node.url = posix.join('/', posix.dirname(source.path), path) + (rest ?? '');
    });
  };
}
