/** What the worker and the page say to each other, besides calls and their results. */
import type { GradeProgress } from '../../grader/exercise';

export type WorkProgress =
  /** Without parts, it is the worker's own script that is on its way. */
  | { readonly kind: 'download'; readonly parts: readonly string[] }
  /** The engine is at work, and has nothing to count yet. */
  | { readonly kind: 'work' }
  | ({ readonly kind: 'goal' } & GradeProgress)
  | { readonly kind: 'search'; readonly schedules: number };

export interface ProgressMessage {
  readonly progress: WorkProgress;
}

/** An error keeps its name on the way to the page, but not its class. */
export class DownloadError extends Error {
  override readonly name = 'DownloadError';
}

export interface Fault {
  /** A file did not arrive. Otherwise the engine itself failed. */
  readonly isDownload: boolean;
  readonly detail: string;
}

export function faultOf(error: unknown): Fault {
  const isDownload = error instanceof Error && error.name === 'DownloadError';
  return { isDownload, detail: isDownload ? error.message : String(error) };
}
