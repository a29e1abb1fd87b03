import course from 'virtual:await-lab/course';
import { parseFrontmatter, rehypeHeadingIds, rehypeShiki } from '@astrojs/markdown-remark';
import { evaluate } from '@mdx-js/mdx';
import * as runtime from 'astro/jsx-runtime';
import remarkDirective from 'remark-directive';
import remarkGfm from 'remark-gfm';
import remarkSmartypants from 'remark-smartypants';
import { remarkAsides, remarkDirectivesRestoration } from 'starlight-markdown/asides';
import rehypeAutolinkHeadings from 'starlight-markdown/heading-links';
import { type Page, pagesOf } from '../../course/course';
import { codeTheme } from '../../workbench/code/theme';
import { courseLinks } from './course-links';
import { linkPictures } from './link-pictures';
import { linksUnderBase } from './links-under-base';
import { relativeLinks } from './relative-links';

/** Made once, because each has a highlighter of its own. */
const colourCode = (rehypeShiki as (config: object) => (tree: unknown) => Promise<void>)({ theme: codeTheme });

export interface CompiledPage {
  readonly Content: (props: { readonly components: object }) => unknown;
  readonly frontmatter: Readonly<Record<string, unknown>>;
}

/** A page's MDX as a component, with the Markdown features that Astro and Starlight give a page of their own. */
export async function compilePage(page: Page, translate: App.Locals['t']): Promise<CompiledPage> {
  const { frontmatter, content } = parseFrontmatter(page.source.text, { frontmatter: 'empty-with-lines' });
  const language = { absolutePathToLang: () => undefined, useTranslations: () => translate };
  const { default: Content } = await evaluate(
    { path: page.source.path, value: content },
    {
      ...runtime,
      elementAttributeNameCase: 'html',
      remarkPlugins: [
        remarkGfm,
        remarkSmartypants,
        remarkDirective,
        remarkAsides(language),
        remarkDirectivesRestoration,
        [linkPictures, page],
        [relativeLinks, page],
        [courseLinks, pagesOf(course)],
        [linksUnderBase, import.meta.env.BASE_URL],
      ],
      rehypePlugins: [() => colourCode, rehypeHeadingIds, rehypeAutolinkHeadings(language)],
    },
  );
  // Otherwise Astro calls the component once for each renderer, to find out whose it is.
  const tagged = Object.assign(Content, { [Symbol.for('astro:renderer')]: 'astro:jsx' });
  return { Content: tagged as CompiledPage['Content'], frontmatter };
}
