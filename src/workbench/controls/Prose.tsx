import type { JSX } from 'preact';

/** Markdown of the course's author, rendered when the site was built. Never a learner's text or a program's output. */
export function Prose({ html }: { readonly html: string }): JSX.Element {
  // biome-ignore lint/security/noDangerouslySetInnerHtml: the same author wrote the page around it
  return <div class="prose" dangerouslySetInnerHTML={{ __html: html }} />;
}
