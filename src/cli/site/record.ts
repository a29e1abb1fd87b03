/** A build's list of the files that it made, which are the only ones that a later build may replace or delete. */
import { z } from 'zod';
import { digestOf, type Files } from './files';

export const recordName = '.await-lab-files.json';

/** Each file's SHA-256. While a build is writing, a file has two: the old and the new. */
export type Made = ReadonlyMap<string, readonly string[]>;

const isBelow = (path: string): boolean => path.split(/[\\/]/).every((part) => !['', '.', '..'].includes(part));

const recordSchema = z.object({
  format: z.literal('await-lab-files'),
  version: z.literal(1),
  files: z.record(z.string().refine(isBelow), z.array(z.string())),
});

export function madeOf(files: Files): Made {
  return new Map([...files].map(([path, content]) => [path, [digestOf(content)]]));
}

export function writeRecord(made: Made): Uint8Array {
  const record: z.input<typeof recordSchema> = {
    format: 'await-lab-files',
    version: 1,
    files: Object.fromEntries([...made].sort().map(([path, digests]) => [path, [...digests]])),
  };
  return Buffer.from(`${JSON.stringify(record, null, 1)}\n`);
}

/** Undefined for anything but a record of this version. */
export function readRecord(content: Uint8Array): Made | undefined {
  try {
    return new Map(Object.entries(recordSchema.parse(JSON.parse(new TextDecoder().decode(content))).files));
  } catch {
    return undefined;
  }
}
