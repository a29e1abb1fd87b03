/** What a site tells a browser that is to keep a copy of it. Both files are at its root. */

export const fileListName = 'offline.json';
export const offlineWorkerName = 'offline-worker.js';

/** The URL of a file whose name stays as its content changes has the site's version in this parameter. */
export const versionParameter = 'v';

export interface FileList {
  readonly format: 1;
  readonly version: string;
  readonly files: readonly ListedFile[];
}

export interface ListedFile {
  /** From the site's root. */
  readonly url: string;
  readonly bytes: number;
  /** SHA-256, in base 64. A page has none, since some hosts add to pages. It names its version instead. */
  readonly digest?: string;
}

export function versionOfPage(html: string): string | undefined {
  return /data-version="?([0-9a-f]+)/.exec(html)?.[1];
}
