import course from 'virtual:await-lab/course';
import { createMarkdownProcessor } from '@astrojs/markdown-remark';
import { pagesOf } from '../../course/course';
import { codeTheme } from '../../workbench/code/theme';
import { courseLinks } from './course-links';
import { linksUnderBase } from './links-under-base';

const processor = await createMarkdownProcessor({
  // A learner copies strings from a task into code, so three dots must stay three dots.
  smartypants: false,
  shikiConfig: { theme: codeTheme },
  remarkPlugins: [
    [courseLinks, pagesOf(course)],
    [linksUnderBase, import.meta.env.BASE_URL],
  ],
});

/** HTML for the Markdown in an exercise's settings. */
export async function renderMarkdown(markdown: string): Promise<string> {
  return (await processor.render(markdown)).code;
}
