import { createProcessor } from '@mdx-js/mdx';
import type { Nodes } from 'mdast';
import { visit } from 'unist-util-visit';
import { type CourseFile, componentNames } from '../course';
import type { Problem } from '../problem';

const asCode = 'In a page, "<" starts a tag and "{" starts JavaScript. Put C# such as `Task<int>` between backticks.';

/** What would stop a page from being built. A page that exports anything is trusted to know its names. */
export function proveMarkup({ path, text }: CourseFile): Problem[] {
  const body = text.replace(/^---[ \t]*\n[\s\S]*?^---[ \t]*$/my, (frontmatter) => frontmatter.replace(/[^\n]/g, ''));
  let tree: Nodes;
  try {
    tree = createProcessor().parse(body);
  } catch (error) {
    const { line, message } = error as Error & { readonly line?: number };
    const opened = /\((\d+):\d+/.exec(message)?.[1];
    const reason = message.replace(/ \(\d+:\d+[^)]*\)/g, '').replace(/ with acorn$/, '');
    return [{ path, line: Number(opened ?? line ?? 1), message: `This is not valid MDX: ${reason}.`, repair: asCode }];
  }
  const scripts = tree.children.filter((node) => node.type === 'mdxjsEsm');
  const imports = scripts.filter(({ data }) =>
    data?.estree?.body.some((statement) => 'source' in statement && statement.source),
  );
  if (scripts.length > 0) {
    const repair =
      'Remove the import. Tags need none, a picture is ![what it shows](NAME.png), and a box is ":::note".';
    const message = 'A page cannot import anything.';
    return imports.map(({ position }) => ({ path, line: position?.start.line ?? 1, message, repair }));
  }
  const problems: Problem[] = [];
  visit(tree, (node) => {
    const line = node.position?.start.line ?? 1;
    if (node.type === 'mdxJsxFlowElement' || node.type === 'mdxJsxTextElement') {
      if (!/^[A-Z]/.test(node.name ?? '') || componentNames.some((name) => name === node.name)) return;
      const repair = `A page can use ${componentNames.map((name) => `<${name}>`).join(', ')}. ${asCode}`;
      problems.push({ path, line, message: `There is no tag <${node.name}>.`, repair });
    } else if (node.type === 'mdxFlowExpression' || node.type === 'mdxTextExpression') {
      if (/^\s*(\/\*[\s\S]*\*\/|".*"|'.*'|\d+)?\s*$/.test(node.value)) return;
      problems.push({ path, line, message: `{${node.value}} would be run as JavaScript.`, repair: asCode });
    }
  });
  return problems;
}
