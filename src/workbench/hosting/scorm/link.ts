/** How a page in the launcher's frame reaches the launcher, which alone talks to the learning system. */
import type { Place } from '../../progress/outline';

export interface LmsLink {
  /** Tells this learner from the others who use the browser. */
  readonly learner: string;
  solved(progressKey: string): void;
  visited(place: Place): void;
}

declare global {
  interface Window {
    awaitLabLms?: LmsLink;
  }
}

/** Undefined except in a SCORM package that a learning system launched. */
export function lmsLink(): LmsLink | undefined {
  try {
    return window.awaitLabLms ?? parent.awaitLabLms;
  } catch {
    // The page is framed by another origin.
    return undefined;
  }
}
