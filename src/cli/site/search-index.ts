import { close, createIndex } from 'pagefind';
import type { Files } from './files';

/** Pagefind also offers interfaces of its own, which the pages do not use. */
const unused = /^pagefind-.*(ui|highlight)\.(js|css)$/;

/** Pagefind's files for pages, each given by the URL below the site's root that a result is to lead to. */
export async function searchIndex(pages: ReadonlyMap<string, string>): Promise<Files> {
  try {
    const { index } = checked(await createIndex());
    if (!index) throw new Error('Pagefind did not start.');
    for (const [url, content] of pages) {
      if (content.includes('data-pagefind-body')) checked(await index.addHTMLFile({ url: `/${url}`, content }));
    }
    const { files } = checked(await index.getFiles());
    const used = files.filter(({ path }) => !unused.test(path));
    return new Map(used.map(({ path, content }) => [`pagefind/${path.replaceAll('\\', '/')}`, content]));
  } finally {
    await close();
  }
}

function checked<T extends { readonly errors: readonly string[] }>(response: T): T {
  if (response.errors.length > 0) throw new Error(`The search index could not be made. ${response.errors.join(' ')}`);
  return response;
}
