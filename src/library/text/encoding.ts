import type { ArrayValue, ObjectValue } from '../../vm/values';
import { type Call, defineType, hidden, type LibraryMember, member, type NativeType } from '../declare';
import { argumentOutOfRange, required } from '../errors';
import { byteArray } from '../system/numbers/byte-text';
import { asText, type Characters, made } from './characters';
import { decodeUtf8, encodeUtf8 } from './utf8';

interface Codec {
  encode(text: string): Iterable<number>;
  decode(bytes: readonly number[]): string;
}

function toAscii(code: number): number {
  return code < 0x80 ? code : '?'.charCodeAt(0);
}

/** By code page. */
const codecs: Readonly<Record<number, Codec>> = {
  65001: { encode: encodeUtf8, decode: decodeUtf8 },
  20127: {
    encode: (text) => text.split('').map((character) => toAscii(character.charCodeAt(0))),
    decode: (bytes) => bytes.map((byte) => String.fromCharCode(toAscii(byte))).join(''),
  },
  1200: {
    encode: (text) =>
      text
        .replace(/\p{Cs}/gu, '\ufffd')
        .split('')
        .flatMap((character) => [character.charCodeAt(0) & 0xff, character.charCodeAt(0) >> 8]),
    decode: (bytes) => new TextDecoder('utf-16le', { ignoreBOM: true }).decode(Uint8Array.from(bytes)),
  },
};

function codecOf({ vm }: Call, encoding: ObjectValue): Codec {
  return codecs[vm.getField(encoding, 'CodePage') as number];
}

function getBytes(call: Call, self: ObjectValue, text: Characters | null): ArrayValue {
  const { vm, method } = call;
  return byteArray(vm, codecOf(call, self).encode(asText(required(vm, text, method.parameters[0].name))));
}

function getString(call: Call, self: ObjectValue, bytes: ArrayValue | null, index = 0, count?: number): string {
  const { vm } = call;
  const { items } = required(vm, bytes, 'bytes');
  const end = index + (count ?? items.length);
  if (index < 0 || end < index)
    throw argumentOutOfRange(vm, index < 0 ? 'index' : 'count', 'Non-negative number required.');
  if (end > items.length)
    throw argumentOutOfRange(vm, 'bytes', 'Index and count must refer to a location within the buffer.');
  return made(vm, codecOf(call, self).decode(items.slice(index, end) as number[]));
}

const encoding = defineType('System.Text', 'public abstract class Encoding', 'A way of writing text as bytes.', [
  hidden('private readonly byte[] preamble;'),
  hidden(`internal Encoding(int codePage, string webName, string name, byte[] preamble) {
    CodePage = codePage;
    WebName = webName;
    EncodingName = name;
    this.preamble = preamble;
  }`),
  member('public static Encoding UTF8 { get; } = new UTF8Encoding.UTF8EncodingSealed(true);', 'UTF-8.'),
  member(
    'public static Encoding Default { get; } = new UTF8Encoding.UTF8EncodingSealed(false);',
    'UTF-8 without a byte order mark.',
  ),
  member(
    'public static Encoding ASCII { get; } = new ASCIIEncoding.ASCIIEncodingSealed();',
    'ASCII; other characters become question marks.',
  ),
  member('public static Encoding Unicode { get; } = new UnicodeEncoding();', 'UTF-16, low byte first.'),
  member('public int CodePage { get; }', 'Its number.'),
  member('public string WebName { get; }', 'Its name on the web.'),
  member('public string EncodingName { get; }', 'Its name for people.'),
  member('public byte[] GetPreamble() => (byte[])preamble.Clone();', 'Its byte order mark.'),
  member('public byte[] GetBytes(string s)', 'Encodes text.', getBytes),
  member('public byte[] GetBytes(char[] chars)', 'Encodes characters.', getBytes),
  member(
    `public int GetBytes(string s, int charIndex, int charCount, byte[] bytes, int byteIndex) {
      byte[] encoded = GetBytes(s.Substring(charIndex, charCount));
      encoded.CopyTo(bytes, byteIndex);
      return encoded.Length;
    }`,
    'Encodes text into an array.',
  ),
  member('public int GetByteCount(string s) => GetBytes(s).Length;', 'How many bytes the text takes.'),
  member('public string GetString(byte[] bytes)', 'Decodes bytes.', getString),
  member('public string GetString(byte[] bytes, int index, int count)', 'Decodes some bytes.', getString),
  member('public char[] GetChars(byte[] bytes) => GetString(bytes).ToCharArray();', 'Decodes bytes.'),
  member(
    'public virtual int GetBytes(ReadOnlySpan<char> chars, Span<byte> bytes) { byte[] made = GetBytes(chars.ToString()); made.CopyTo(bytes); return made.Length; }',
    'Writes the bytes of a text into a span.',
  ),
  member(
    'public virtual byte[] GetBytes(char[] chars, int index, int count) => GetBytes(new string(chars, index, count));',
    'The bytes of some characters.',
  ),
  member(
    'public virtual char[] GetChars(byte[] bytes, int index, int count) => GetString(bytes, index, count).ToCharArray();',
    'The characters of some bytes.',
  ),
  member(
    'public virtual int GetCharCount(byte[] bytes) => GetString(bytes).Length;',
    'How many characters the bytes spell.',
  ),
]);

/** .NET's shared instances are of a nested subclass, whose name their `ToString` shows. */
function sharedClass(name: string, constructorMember: LibraryMember): Pick<NativeType, 'nested'> {
  return {
    nested: [defineType('System.Text', `internal sealed class ${name}Sealed : ${name}`, '', [constructorMember])],
  };
}

export const encodingTypes: readonly NativeType[] = [
  encoding,
  defineType(
    'System.Text',
    'public class UTF8Encoding : Encoding',
    'UTF-8.',
    [
      member('public UTF8Encoding() : this(false) { }', 'Without a byte order mark.'),
      member(
        `public UTF8Encoding(bool encoderShouldEmitUTF8Identifier)
          : base(65001, "utf-8", "Unicode (UTF-8)", encoderShouldEmitUTF8Identifier ? new byte[] { 239, 187, 191 } : new byte[0]) { }`,
        'With or without a byte order mark.',
      ),
    ],
    sharedClass('UTF8Encoding', hidden('public UTF8EncodingSealed(bool hasMark) : base(hasMark) { }')),
  ),
  defineType(
    'System.Text',
    'public class ASCIIEncoding : Encoding',
    'ASCII.',
    [member('public ASCIIEncoding() : base(20127, "us-ascii", "US-ASCII", new byte[0]) { }', 'Makes one.')],
    sharedClass('ASCIIEncoding', hidden('public ASCIIEncodingSealed() { }')),
  ),
  defineType('System.Text', 'public class UnicodeEncoding : Encoding', 'UTF-16, low byte first.', [
    member('public UnicodeEncoding() : base(1200, "utf-16", "Unicode", new byte[] { 255, 254 }) { }', 'Makes one.'),
  ]),
];
