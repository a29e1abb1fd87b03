/** The files that the command is given, as sources. */
import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { join, sep } from 'node:path';
import { causeOf, type Notice, notice } from '../../course/gradebook/notice';
import { isLitter, type Source } from '../../course/gradebook/source';
import { UsageError } from '../usage-error';

export interface FoundFiles {
  readonly sources: readonly Source[];
  readonly notices: readonly Notice[];
}

/** Goes through folders at any depth. A file that is reached twice counts once, and those in `skipped` not at all. */
export function findFiles(paths: readonly string[], skipped: readonly string[]): FoundFiles {
  const missing = paths.find((path) => !existsSync(path));
  if (missing !== undefined) throw new UsageError(`There is no file or folder ${missing}.`);
  const seen = new Set(
    skipped.filter((path) => existsSync(path) && statSync(path).isFile()).map((path) => realpathSync(path)),
  );
  const sources: Source[] = [];
  const notices: Notice[] = [];

  function visit(path: string): void {
    const shown = path.replaceAll(sep, '/');
    try {
      const stats = statSync(path);
      if (!stats.isFile() && !stats.isDirectory()) throw new Error('it is neither a file nor a folder.');
      const real = realpathSync(path);
      if (seen.has(real)) return;
      seen.add(real);
      if (stats.isFile())
        sources.push({ path: shown, size: stats.size, read: (start, end) => readPart(path, start, end) });
      else for (const name of readdirSync(path).sort()) if (!isLitter(name)) visit(join(path, name));
    } catch (error) {
      notices.push(notice('unreadable', shown, `It cannot be read: ${causeOf(error)}`));
    }
  }

  for (const path of paths) visit(path);
  return { sources, notices };
}

async function readPart(path: string, start: number, end: number): Promise<Uint8Array> {
  const file = await open(path);
  try {
    const { buffer, bytesRead } = await file.read(new Uint8Array(end - start), 0, end - start, start);
    return buffer.subarray(0, bytesRead);
  } finally {
    await file.close();
  }
}
