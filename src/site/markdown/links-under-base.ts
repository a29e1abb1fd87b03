import type { Nodes, Root } from 'mdast';
import { visit } from 'unist-util-visit';

/** A path from the site's root, such as `/contexts/result-deadlock/`, as served under `base`. */
export function underBase(base: string, path: string): string {
  return base.replace(/\/$/, '') + path;
}

/** The `href` and `src` of a tag in MDX, where they are plain text. */
export function addressesOf(node: Nodes): { value: string }[] {
  if (node.type !== 'mdxJsxFlowElement' && node.type !== 'mdxJsxTextElement') return [];
  return node.attributes.filter(
    (attribute): attribute is typeof attribute & { value: string } =>
      'name' in attribute && ['href', 'src'].includes(attribute.name) && typeof attribute.value === 'string',
  );
}

/** A remark plugin that moves root-relative links under the site's base path, which Astro leaves undone. */
export function linksUnderBase(base: string): (tree: Root) => void {
  const moved = (url: string): string => (/^\/(?!\/)/.test(url) ? underBase(base, url) : url);
  return (tree) => {
    visit(tree, (node) => {
      if ('url' in node) node.url = moved(node.url);
      for (const attribute of addressesOf(node)) attribute.value = moved(attribute.value);
    });
  };
}
