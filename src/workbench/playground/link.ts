/** A program as a URL fragment. docs/playground.md describes the format. */
import { deflateSync, Inflate } from 'fflate';
import * as z from 'zod/mini';
import { crc32 } from '../../course/crc32';
import type { RunOptions } from '../../engine/results';
import { hasUiThread, isServer } from '../../runtime/hosts/host-name';
import { fileNamePattern, type Program, settingsOf, settingsSchema } from './program';

const linkVersion = 1;
export const linkLimits = { characters: 32_000, inflatedBytes: 256_000 } as const;

export type LinkFault =
  | { readonly kind: 'unknown' | 'cut-short' | 'altered' | 'too-long' | 'too-large' | 'unreadable' }
  | { readonly kind: 'version'; readonly version: string }
  | { readonly kind: 'field'; readonly field: string };

export class LinkError extends Error {
  override readonly name = 'LinkError';

  constructor(readonly fault: LinkFault) {
    super(fault.kind);
  }
}

const contentSchema = z.extend(settingsSchema, {
  name: z.string().check(z.regex(fileNamePattern)),
  code: z.string(),
  // Only the engine can tell whether it fits. One that does not is no reason to withhold the code.
  schedule: z.optional(z.string()),
});

/** The length of the compressed data in two bytes, then its CRC-32 in four. */
const headerBytes = 6;

/** Deflate expands about a thousandfold at most, so a piece this small cannot overshoot the limit by much. */
const pieceBytes = 64;

/** The fragment, without its `#`. Throws a `LinkError` if the program is too big for one. */
export function writeLink({
  name,
  code,
  settings,
  schedule,
}: Omit<Program, 'settings'> & { readonly settings: RunOptions }): string {
  const content = new TextEncoder().encode(JSON.stringify({ name, code, ...settingsOf(settings), schedule }));
  if (content.length > linkLimits.inflatedBytes) throw new LinkError({ kind: 'too-large' });
  const fragment = wrap(deflateSync(content, { level: 9 }));
  if (fragment.length > linkLimits.characters) throw new LinkError({ kind: 'too-long' });
  return fragment;
}

/** Throws a `LinkError` that says what is wrong with the fragment. */
export function readLink(fragment: string): Program {
  const parsed = contentSchema.safeParse(contentOf(unwrap(fragment)));
  if (!parsed.success) {
    const [issue] = parsed.error.issues;
    const path = issue.code === 'unrecognized_keys' ? [...issue.path, issue.keys[0]] : issue.path;
    throw new LinkError(
      path.length > 0 ? { kind: 'field', field: path.join('.').slice(0, 40) } : { kind: 'unreadable' },
    );
  }
  const { name, code, schedule, ...settings } = parsed.data;
  if (settings.clicks?.length && !hasUiThread(settings.host)) throw new LinkError({ kind: 'field', field: 'clicks' });
  if (settings.requests && !isServer(settings.host)) throw new LinkError({ kind: 'field', field: 'requests' });
  return { name, code, settings: settingsOf(settings), schedule };
}

/** Gives compressed data its version, length and checksum, as text. */
export function wrap(compressed: Uint8Array): string {
  const bytes = new Uint8Array(headerBytes + compressed.length);
  const header = new DataView(bytes.buffer);
  header.setUint16(0, compressed.length);
  header.setUint32(2, crc32(compressed));
  bytes.set(compressed, headerBytes);
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  return `v${linkVersion}=${base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`;
}

function unwrap(fragment: string): Uint8Array {
  const [, version, text] = /^v(\d{1,6})=(.*)$/s.exec(fragment) ?? [];
  if (version === undefined) throw new LinkError({ kind: 'unknown' });
  if (version !== String(linkVersion)) throw new LinkError({ kind: 'version', version });
  if (fragment.length > linkLimits.characters) throw new LinkError({ kind: 'too-long' });
  if (/[^\w-]/.test(text)) throw new LinkError({ kind: 'altered' });

  // One character beyond a group of four holds no whole byte.
  const whole = text.length % 4 === 1 ? text.slice(0, -1) : text;
  const bytes = Uint8Array.from(atob(whole.replaceAll('-', '+').replaceAll('_', '/')), (byte) => byte.charCodeAt(0));
  const compressed = bytes.subarray(headerBytes);
  const header = new DataView(bytes.buffer);
  if (bytes.length < headerBytes || compressed.length < header.getUint16(0)) throw new LinkError({ kind: 'cut-short' });
  if (wrap(compressed) !== fragment) throw new LinkError({ kind: 'altered' });
  return compressed;
}

function contentOf(compressed: Uint8Array): unknown {
  const decoder = new TextDecoder('utf-8', { fatal: true });
  let [text, size] = ['', 0];
  const inflate = new Inflate((piece, isLast) => {
    size += piece.length;
    if (size > linkLimits.inflatedBytes) throw new LinkError({ kind: 'too-large' });
    text += decoder.decode(piece, { stream: !isLast });
  });
  try {
    for (let start = 0; start < compressed.length; start += pieceBytes) {
      inflate.push(compressed.subarray(start, start + pieceBytes), start + pieceBytes >= compressed.length);
    }
    return JSON.parse(text);
  } catch (error) {
    throw error instanceof LinkError ? error : new LinkError({ kind: 'unreadable' });
  }
}
