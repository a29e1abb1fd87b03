import { randomUUID } from 'node:crypto';
import { lstatSync, mkdirSync, readdirSync, readFileSync, renameSync, rmdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { digestOf, type Files } from './files';
import { type Made, madeOf, readRecord, recordName, writeRecord } from './record';

/** A write that has been worked out, and not begun. */
export interface PlannedWrite {
  /** Each thing that is in its way, named and with the reason. While there is one, it must not be carried out. */
  readonly obstacles: readonly string[];
  carryOut(): void;
}

export const notMade = 'was not made by a build';
export const changedSince = 'has been changed since it was built';

type Found = { readonly kind: 'nothing' } | { readonly kind: 'file'; readonly digest: string } | Blocked;

/** A link or a folder where a file belongs, or a link or a file where one of its folders does. */
interface Blocked {
  readonly kind: 'blocked';
  readonly path: string;
}

/** Plans to bring a folder up to date. Only a file that an earlier build made, and nobody changed, is replaced or deleted. */
export function planFolder(folder: string, files: Files): PlannedWrite {
  const earlier = earlierFiles(folder);
  if (!earlier) return { obstacles: [`${join(folder, recordName)} is not a build's list of files`], carryOut() {} };
  const isOurs = (path: string, found: Found): boolean =>
    found.kind === 'file' && (earlier.get(path)?.includes(found.digest) ?? false);

  const obstacles = new Set<string>();
  const ours = new Map<string, Uint8Array>();
  const changed = new Map<string, Uint8Array>();
  for (const [path, content] of files) {
    const found = look(folder, path);
    const isRight = found.kind === 'file' && found.digest === digestOf(content);
    if (found.kind === 'nothing' || isOurs(path, found)) {
      ours.set(path, content);
      if (!isRight) changed.set(path, content);
    } else if (found.kind === 'blocked') obstacles.add(`${join(folder, found.path)} ${notMade}`);
    else if (!isRight) obstacles.add(`${join(folder, path)} ${earlier.has(path) ? changedSince : notMade}`);
  }
  const outdated = [...earlier.keys()].filter((path) => !files.has(path) && isOurs(path, look(folder, path)));

  return {
    obstacles: [...obstacles],
    carryOut(): void {
      const made = madeOf(ours);
      // So that the next build knows both the old files and the new, if this one is cut short.
      const both = new Map(earlier);
      for (const [path, digests] of made) both.set(path, [...(earlier.get(path) ?? []), ...digests]);
      replaceFile(join(folder, recordName), writeRecord(both));
      // The folder may be being served, and a page must not appear before the files that it needs.
      const inOrder = [...changed].sort(([a], [b]) => Number(a.endsWith('.html')) - Number(b.endsWith('.html')));
      for (const [path, content] of inOrder) replaceFile(join(folder, path), content);
      for (const path of outdated) remove(folder, path);
      replaceFile(join(folder, recordName), writeRecord(made));
    },
  };
}

/** Leaves either the old file or the whole new one. */
export function replaceFile(file: string, content: Uint8Array): void {
  mkdirSync(dirname(file), { recursive: true });
  const draft = join(dirname(file), `.await-lab-${randomUUID()}`);
  try {
    writeFileSync(draft, content, { flag: 'wx' });
    renameSync(draft, file);
  } finally {
    rmSync(draft, { force: true });
  }
}

function earlierFiles(folder: string): Made | undefined {
  const { kind } = look(folder, recordName);
  if (kind === 'nothing') return new Map();
  return kind === 'file' ? readRecord(readFileSync(join(folder, recordName))) : undefined;
}

/** Follows no link, since one could lead out of the folder. */
function look(folder: string, path: string): Found {
  const parts = path.split('/');
  for (let depth = 1; depth <= parts.length; depth++) {
    const above = parts.slice(0, depth).join('/');
    const entry = lstatSync(join(folder, above), { throwIfNoEntry: false });
    if (!entry) return { kind: 'nothing' };
    if (depth === parts.length ? !entry.isFile() : !entry.isDirectory()) return { kind: 'blocked', path: above };
  }
  return { kind: 'file', digest: digestOf(readFileSync(join(folder, path))) };
}

function remove(folder: string, path: string): void {
  rmSync(join(folder, path));
  for (let above = dirname(path); above !== '.'; above = dirname(above)) {
    if (readdirSync(join(folder, above)).length > 0) return;
    rmdirSync(join(folder, above));
  }
}
