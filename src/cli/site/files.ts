import { createHash } from 'node:crypto';

/** Contents by path. A path is relative, with forward slashes. */
export type Files = ReadonlyMap<string, Uint8Array>;

export function digestOf(content: Uint8Array | string): string {
  return createHash('sha256').update(content).digest('base64');
}
