import { describe, expect, it } from 'vitest';
import { decodeSource } from '../../../src/compiler/syntax/decode';

const text = 'var café = "“€”";\r\n';
const utf8 = Buffer.from(text, 'utf8');
const littleEndian = Buffer.from(text, 'utf16le');
const bigEndian = Buffer.from(littleEndian).swap16();

describe('decodeSource', () => {
  it.each([
    ['UTF-8', [...utf8]],
    ['UTF-8 with a mark', [0xef, 0xbb, 0xbf, ...utf8]],
    ['UTF-16 LE', [...littleEndian]],
    ['UTF-16 LE with a mark', [0xff, 0xfe, ...littleEndian]],
    ['UTF-16 BE', [...bigEndian]],
    ['UTF-16 BE with a mark', [0xfe, 0xff, ...bigEndian]],
    ['Windows-1252', [...Buffer.from('var caf\xe9 = "\x93\x80\x94";\r\n', 'latin1')]],
  ])('reads %s', (_, bytes) => {
    expect(decodeSource(Uint8Array.from(bytes))).toBe(text);
  });

  it('reads an empty file', () => {
    expect(decodeSource(new Uint8Array())).toBe('');
  });
});
