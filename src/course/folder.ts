import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { decodeSource } from '../compiler/syntax/decode';
import type { CourseFile } from './course';
import type { Problem } from './problem';
import { Settings } from './settings';

/** What editors and operating systems leave in a folder. */
const litter = /^\.|~$|^(thumbs\.db|desktop\.ini|__MACOSX)$/i;

/** A course's files, and the problems found while reading them. Paths are relative to its root. */
export class CourseFolder {
  readonly problems: Problem[] = [];

  constructor(readonly root: string) {}

  report(path: string, message: string, repair: string, line = 1): void {
    this.problems.push({ path, line, message, repair });
  }

  isFile(path: string): boolean {
    return this.kindOf(path) === 'file';
  }

  isFolder(path: string): boolean {
    return this.kindOf(path) === 'folder';
  }

  /** The names in a folder, sorted; none if there is no such folder. */
  list(path: string): string[] {
    if (!this.isFolder(path)) return [];
    return readdirSync(join(this.root, path))
      .filter((name) => !litter.test(name))
      .sort();
  }

  /** Reads a file that has to exist; `purpose` completes "Create it, with ...". */
  read(path: string, purpose: string): CourseFile | undefined {
    if (!this.isFile(path)) {
      this.report(path, 'This file is missing.', `Create it, with ${purpose}.`);
      return undefined;
    }
    try {
      return { path, text: decodeSource(readFileSync(join(this.root, path))).replace(/\r\n?/g, '\n') };
    } catch (cause) {
      const reason = cause instanceof Error ? cause.message : String(cause);
      this.report(path, `This file cannot be read: ${reason}`, 'Save it as plain text that you are allowed to read.');
      return undefined;
    }
  }

  readSettings(path: string, purpose: string): Settings | undefined {
    const file = this.read(path, purpose);
    return file && new Settings(file, this.problems);
  }

  private kindOf(path: string): 'file' | 'folder' | undefined {
    try {
      return statSync(join(this.root, path)).isDirectory() ? 'folder' : 'file';
    } catch {
      return undefined;
    }
  }
}
