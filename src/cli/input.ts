import { closeSync, openSync, readSync } from 'node:fs';
import { resolve } from 'node:path';
import { isatty } from 'node:tty';
import type { SourceFile } from '../compiler/source';
import { decodeSource } from '../compiler/syntax/decode';
import { UsageError } from './usage-error';

const standardInput = 0;
export const maxInputBytes = 16 * 1024 * 1024;

function errorCode(error: unknown): unknown {
  return error instanceof Error && 'code' in error ? error.code : undefined;
}

export function readSource(path: string): SourceFile {
  let file: number | undefined;
  try {
    file = openSync(path, 'r');
    return { name: path, text: decodeSource(readToEnd(file, path)) };
  } catch (error) {
    if (error instanceof UsageError) throw error;
    switch (errorCode(error)) {
      case 'ENOENT':
      case 'ENOTDIR':
        throw new UsageError(`There is no file ${path}.`);
      case 'EISDIR':
        throw new UsageError(`${path} is a folder. Name the .cs files in it.`);
      default:
        throw new UsageError(`${path} cannot be read: ${error instanceof Error ? error.message : error}`);
    }
  } finally {
    if (file !== undefined) closeSync(file);
  }
}

/** A file that is named twice is read once, as the C# compiler does. */
export function readSources(paths: readonly string[]): SourceFile[] {
  return [...new Map(paths.map((path) => [resolve(path), path])).values()].map(readSource);
}

/**
 * The program's input, read when it first asks for it: a pipe that stays open must not hold up a program that never
 * reads. A terminal counts as empty, because the prompts would only appear after the run.
 */
export function lazyInput(): () => string {
  let text: string | undefined;
  return () => {
    text ??= isatty(standardInput) ? noInput() : decodeSource(readToEnd(standardInput, "The program's input"));
    return text;
  };
}

function noInput(): string {
  process.stderr.write('note: the program reads its input, which is empty. Pipe it in, or redirect a file with <.\n');
  return '';
}

function readToEnd(file: number, name: string): Buffer {
  const chunks: Buffer[] = [];
  const buffer = Buffer.alloc(64 * 1024);
  for (let total = 0; total <= maxInputBytes; ) {
    const length = readSome(file, buffer);
    if (length === 0) return Buffer.concat(chunks);
    chunks.push(Buffer.from(buffer.subarray(0, length)));
    total += length;
  }
  throw new UsageError(`${name} is longer than ${maxInputBytes / 1024 / 1024} MiB.`);
}

function readSome(file: number, buffer: Buffer): number {
  for (;;) {
    try {
      return readSync(file, buffer);
    } catch (error) {
      if (file !== standardInput) throw error;
      const code = errorCode(error);
      if (code === 'EOF' || code === 'EBADF') return 0;
      if (code !== 'EAGAIN') throw new UsageError(`The program's input cannot be read (${code}).`);
      // The pipe is non-blocking and its writer is slow, and the engine cannot wait asynchronously.
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
    }
  }
}
