import { createMarkdownProcessor } from '@astrojs/markdown-remark';
import { codeTheme } from '../../workbench/code/theme';
import { linksUnderBase } from './links-under-base';

const processor = await createMarkdownProcessor({
  shikiConfig: { theme: codeTheme },
  remarkPlugins: [[linksUnderBase, import.meta.env.BASE_URL]],
});

/** HTML for the Markdown in an exercise's settings. */
export async function renderMarkdown(markdown: string): Promise<string> {
  return (await processor.render(markdown)).code;
}
