/** The file that Export writes and Import reads. Later releases must still read version 1. */
import * as z from 'zod/mini';
import { asciiJson } from '../../course/ascii-json';
import { type Progress, progressSchema } from '../../course/progress';

const format = 'await-lab-progress';

/** Browsers store about 5 MB for a site, so a larger file cannot be an export, even saved again as UTF-16. */
export const maxFileBytes = 40_000_000;

const recordSchema = z.object({ id: z.string().check(z.minLength(1)), progress: progressSchema });

export interface ProgressFile {
  readonly course: string;
  /** An id is an exercise's, an edited example's or a playground program's. */
  readonly records: readonly { readonly id: string; readonly progress: Progress }[];
  /** Stored text that was no record. It is there for a person to rescue code from, and is not imported. */
  readonly unreadable?: readonly { readonly id: string; readonly text: string }[];
}

export type Refusal =
  | { readonly kind: 'empty' | 'tooLarge' | 'encoding' | 'notProgress' | 'unreadable' }
  | { readonly kind: 'notJson'; readonly detail: string }
  | { readonly kind: 'version'; readonly version: string }
  | { readonly kind: 'course'; readonly course: string }
  | { readonly kind: 'field'; readonly field: string; readonly id?: string }
  | { readonly kind: 'repeated'; readonly id: string };

export type Reading = { readonly file: ProgressFile } | { readonly refusal: Refusal };

export function writeProgressFile(file: ProgressFile, exportedAt: Date): string {
  return asciiJson({ format, version: 1, exportedAt, ...file });
}

export function readProgressFile(bytes: Uint8Array, course: string): Reading {
  const refuse = (refusal: Refusal): Reading => ({ refusal });
  if (bytes.length > maxFileBytes) return refuse({ kind: 'tooLarge' });
  const text = decode(bytes)?.trim();
  if (text === '') return refuse({ kind: 'empty' });
  if (text === undefined) return refuse({ kind: bytes[0] === 0x7b ? 'encoding' : 'notProgress' });

  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch (error) {
    const detail = (error instanceof Error ? error.message : String(error)).replace(/\s+/g, ' ');
    return refuse(
      text.startsWith('{') || text.includes(format) ? { kind: 'notJson', detail } : { kind: 'notProgress' },
    );
  }
  const head = z.looseObject({ format: z.literal(format) }).safeParse(json).data;
  if (!head) return refuse({ kind: 'notProgress' });
  if (typeof head.version !== 'number') return refuse({ kind: 'field', field: 'version' });
  if (head.version !== 1) return refuse({ kind: 'version', version: String(head.version) });
  if (typeof head.course !== 'string') return refuse({ kind: 'field', field: 'course' });
  if (head.course !== course) return refuse({ kind: 'course', course: head.course });
  if (!Array.isArray(head.records)) return refuse({ kind: 'field', field: 'records' });

  const records = new Map<string, Progress>();
  for (const [index, record] of head.records.entries()) {
    const { data, error } = recordSchema.safeParse(record);
    if (!data) {
      const id = z.object({ id: z.string() }).safeParse(record).data?.id;
      const path = error.issues[0].path.map(String);
      return refuse({ kind: 'field', id, field: (id ? path : ['records', index, ...path]).join('.') });
    }
    if (records.has(data.id)) return refuse({ kind: 'repeated', id: data.id });
    records.set(data.id, data.progress);
  }
  return { file: { course, records: [...records].map(([id, progress]) => ({ id, progress })) } };
}

/** UTF-8, or UTF-16 as Windows saves it. Any other encoding would be a guess, and a wrong one would change code. */
function decode(bytes: Uint8Array): string | undefined {
  const [first, second] = bytes;
  const isLittle = (first === 0xff && second === 0xfe) || (first !== 0 && second === 0);
  const isBig = (first === 0xfe && second === 0xff) || first === 0;
  try {
    return new TextDecoder(isLittle ? 'utf-16le' : isBig ? 'utf-16be' : 'utf-8', { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}
