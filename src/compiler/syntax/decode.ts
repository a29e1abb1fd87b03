/** What Windows-1252 puts at 0x80 to 0x9F. Node 20's decoder reads that range as Latin-1 controls. */
const windows1252Extras = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** Reads a source file saved as UTF-8, UTF-16 or Windows-1252. The result has no byte order mark. */
export function decodeSource(bytes: Uint8Array): string {
  const utf16 = detectUtf16(bytes);
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  const hasUtf8Mark = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  try {
    return new TextDecoder('utf-8', { fatal: !hasUtf8Mark }).decode(bytes);
  } catch {
    return Array.from(bytes, (byte) => windows1252Extras[byte - 0x80] ?? String.fromCharCode(byte)).join('');
  }
}

function detectUtf16(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  // Without a mark, the zero halves of ASCII characters give it away: other encodings have no zero bytes at all.
  const zeros = [0, 0];
  for (let index = 0; index < bytes.length; index++) if (bytes[index] === 0) zeros[index % 2]++;
  const [even, odd] = zeros;
  if (Math.max(even, odd) * 8 <= bytes.length) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}
