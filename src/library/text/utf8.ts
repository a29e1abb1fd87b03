/** A lone surrogate becomes U+FFFD, as in .NET. */
export function encodeUtf8(text: string): number[] {
  return [...new TextEncoder().encode(text)];
}

/** A byte order mark is kept, and each invalid sequence becomes U+FFFD, as in .NET. */
export function decodeUtf8(bytes: ArrayLike<number>): string {
  return new TextDecoder('utf-8', { ignoreBOM: true }).decode(Uint8Array.from(bytes));
}
