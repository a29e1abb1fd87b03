import type { JSX } from 'preact';

/** Markdown of the course's author, rendered when the site was built. Never a learner's text or a program's output. */
export function Prose({ html }: { readonly html: string }): JSX.Element {
  return <div class="prose" dangerouslySetInnerHTML={{ __html: html }} />;
}
