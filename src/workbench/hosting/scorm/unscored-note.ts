import { thisSite } from '../this-site';
import { lmsLink } from './link';

/** Warns in a page of a SCORM package that is open by itself, as after "Open in new tab". */
export async function noteIfUnscored(): Promise<void> {
  if (!thisSite().isScorm || lmsLink()) return;
  const { hostingStrings } = await import('../../strings/hosting');
  const note = { className: 'note caution', role: 'alert', textContent: hostingStrings.lms.outside };
  document.querySelector('.sl-markdown-content')?.prepend(Object.assign(document.createElement('p'), note));
}
