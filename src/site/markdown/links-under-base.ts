import type { Root } from 'mdast';
import { visit } from 'unist-util-visit';

/** A path from the site's root, such as `/contexts/result-deadlock/`, as served under `base`. */
export function underBase(base: string, path: string): string {
  return base.replace(/\/$/, '') + path;
}

/** A remark plugin that moves root-relative links under the site's base path, which Astro leaves undone. */
export function linksUnderBase(base: string): (tree: Root) => void {
  return (tree) => {
    visit(tree, (node) => {
      if ('url' in node && /^\/(?!\/)/.test(node.url)) node.url = underBase(base, node.url);
    });
  };
}
