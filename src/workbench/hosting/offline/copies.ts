/** A site's saved copies. Each is a cache that holds one version, and counts only once it holds all of it. */
import { type FileList, fileListName, type ListedFile, versionOfPage } from './file-list';

export interface Copy extends Receipt {
  readonly cache: Cache;
}

/** The last thing that is put in a copy. */
interface Receipt extends FileList {
  readonly savedAt: number;
}

/** The host does not have a file, or has another version of it. */
export class WrongFileError extends Error {
  constructor(
    readonly fault: 'missing' | 'different',
    readonly file: string,
  ) {
    super(`${file} is ${fault}.`);
  }
}

const downloadsAtOnce = 6;

/** With the root in each name, courses on one origin never touch each other's copies. */
const prefixOf = (root: URL): string => `await-lab-offline 1 ${root.pathname} `;

async function cacheNames(root: URL): Promise<string[]> {
  return (await caches.keys()).filter((name) => name.startsWith(prefixOf(root)));
}

/** The newest first. */
export async function savedCopies(root: URL): Promise<Copy[]> {
  const copies: Copy[] = [];
  for (const cacheName of await cacheNames(root)) {
    const receipt = await caches.match(new URL(fileListName, root), { cacheName });
    if (receipt) copies.push({ ...((await receipt.json()) as Receipt), cache: await caches.open(cacheName) });
  }
  return copies.sort((a, b) => b.savedAt - a.savedAt);
}

/** Saves the version that the host has now. If that fails, the copies stay as they were, and another try goes on from there. */
export function saveCopy(root: URL, onProgress: (bytes: number, total: number) => void): Promise<void> {
  return inTurn(root, () => save(root, onProgress));
}

/** As `saveCopy`, but only if there is a copy, and it is not of this version. */
export function renewCopy(root: URL, version: string): Promise<void> {
  return inTurn(root, async () => {
    const [newest] = await savedCopies(root);
    if (newest && newest.version !== version) await save(root, () => {});
  });
}

export function removeCopies(root: URL): Promise<void> {
  return inTurn(root, async () => {
    for (const name of await cacheNames(root)) await caches.delete(name);
  });
}

export function sizeOf({ files }: FileList): number {
  return files.reduce((sum, { bytes }) => sum + bytes, 0);
}

async function inTurn(root: URL, work: () => Promise<void>): Promise<void> {
  await navigator.locks.request(prefixOf(root), work);
}

async function save(root: URL, onProgress: (bytes: number, total: number) => void): Promise<void> {
  const list: FileList | undefined = await (await download(root, fileListName)).json().catch(() => undefined);
  if (list?.format !== 1) throw new WrongFileError('different', fileListName);
  const earlier = await savedCopies(root);
  const cache = await caches.open(prefixOf(root) + list.version);
  const waiting = [...list.files];
  let done = 0;
  const takeFiles = async (): Promise<void> => {
    for (let file = waiting.pop(); file; file = waiting.pop()) {
      const url = new URL(file.url, root);
      if (!(await cache.match(url)))
        await cache.put(url, (await unchanged(url, file, earlier)) ?? (await verified(root, file, list.version)));
      done += file.bytes;
      onProgress(done, sizeOf(list));
    }
  };
  const ends = await Promise.allSettled(Array.from({ length: downloadsAtOnce }, takeFiles));
  for (const end of ends) if (end.status === 'rejected') throw end.reason;

  const receipt: Receipt = { ...list, savedAt: Math.max(Date.now(), (earlier[0]?.savedAt ?? 0) + 1) };
  await cache.put(new URL(fileListName, root), new Response(JSON.stringify(receipt)));
  // The copy before this one stays, because a page of it may still be open and ask for its editor.
  const kept = [list, earlier.find(({ version }) => version !== list.version)].map(
    (copy) => prefixOf(root) + copy?.version,
  );
  for (const name of await cacheNames(root)) if (!kept.includes(name)) await caches.delete(name);
}

async function unchanged(url: URL, file: ListedFile, earlier: readonly Copy[]): Promise<Response | undefined> {
  const isSame = (other: ListedFile): boolean => other.url === file.url && other.digest === file.digest;
  return file.digest ? earlier.find(({ files }) => files.some(isSame))?.cache.match(url) : undefined;
}

async function verified(root: URL, { url, digest }: ListedFile, version: string): Promise<Response> {
  const response = await download(root, url);
  const body = await response.arrayBuffer();
  const isRight = digest
    ? digest === (await digestOf(body))
    : version === versionOfPage(new TextDecoder().decode(body));
  if (!isRight) throw new WrongFileError('different', url);
  // A new response, since a browser shows no page from one that came by a redirect.
  const headers = new Headers(response.headers);
  for (const name of ['Content-Encoding', 'Content-Length', 'Vary']) headers.delete(name);
  return new Response(body, { headers });
}

async function download(root: URL, url: string): Promise<Response> {
  const response = await fetch(new URL(url, root), { cache: 'no-store' });
  if (!response.ok) throw new WrongFileError('missing', url);
  return response;
}

async function digestOf(body: ArrayBuffer): Promise<string> {
  return btoa(String.fromCharCode(...new Uint8Array(await crypto.subtle.digest('SHA-256', body))));
}
