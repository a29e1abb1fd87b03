import type { ArrayValue } from '../../../vm/values';
import { defineType, hidden, type LibraryMember, member } from '../../declare';
import { argumentError, argumentOutOfRange, rangeMessages, required } from '../../errors';
import { byteArray, bytesOf, hexPairs } from './byte-text';
import { simpleName } from './number-members';

interface Layout {
  readonly BYTES_PER_ELEMENT: number;
  new (buffer: ArrayBuffer): { [index: number]: number | bigint };
}

const layouts = {
  char: Uint16Array,
  short: Int16Array,
  ushort: Uint16Array,
  int: Int32Array,
  uint: Uint32Array,
  long: BigInt64Array,
  ulong: BigUint64Array,
  float: Float32Array,
  double: Float64Array,
} satisfies Record<string, Layout>;

function conversions(keyword: keyof typeof layouts): LibraryMember[] {
  const layout: Layout = layouts[keyword];
  const size = layout.BYTES_PER_ELEMENT;
  return [
    member(
      `public static byte[] GetBytes(${keyword} value)`,
      'Its bytes, lowest first.',
      ({ vm }, value: number | bigint) => {
        const bytes = new Uint8Array(size);
        new layout(bytes.buffer)[0] = value;
        return byteArray(vm, bytes);
      },
    ),
    member(
      `public static ${keyword} To${simpleName(keyword)}(byte[] value, int startIndex)`,
      'Reads bytes, lowest first.',
      ({ vm }, array: ArrayValue | null, start: number) => {
        const bytes = required(vm, array, 'value').items as number[];
        if (start < 0 || start >= bytes.length) throw argumentOutOfRange(vm, 'startIndex', rangeMessages.belowLength);
        if (start + size > bytes.length) {
          throw argumentError(
            vm,
            'The array starting from the specified index is not long enough to read a value of the specified type.',
            'value',
          );
        }
        return new layout(Uint8Array.from(bytes.slice(start, start + size)).buffer)[0];
      },
    ),
  ];
}

export const bitConverterType = defineType(
  'System',
  'public static class BitConverter',
  'Converts between numbers and their bytes.',
  [
    member('public static readonly bool IsLittleEndian = true;', 'Always true.'),
    ...(Object.keys(layouts) as (keyof typeof layouts)[]).flatMap(conversions),
    member('public static byte[] GetBytes(bool value) => new[] { (byte)(value ? 1 : 0) };', 'Its one byte.'),
    member(
      'public static long DoubleToInt64Bits(double value) => ToInt64(GetBytes(value), 0);',
      'The same bits as a long.',
    ),
    member(
      'public static double Int64BitsToDouble(long value) => ToDouble(GetBytes(value), 0);',
      'The same bits as a double.',
    ),
    member(
      'public static string ToString(byte[] value)',
      'The bytes in hexadecimal, with hyphens.',
      ({ vm }, array: ArrayValue | null) =>
        hexPairs(bytesOf(vm, array, 'value'))
          .join('-')
          .toUpperCase(),
    ),
    member(
      'public static string ToString(byte[] value, int startIndex) => ToString(value[startIndex..]);',
      'Its bytes from an index on, in hexadecimal.',
    ),
    member(
      'public static string ToString(byte[] value, int startIndex, int length) => ToString(value[startIndex..(startIndex + length)]);',
      'Some of its bytes, in hexadecimal.',
    ),
    member(
      'public static bool ToBoolean(byte[] value, int startIndex) => value[startIndex] != 0;',
      'Reads one from bytes.',
    ),
    member(
      'public static short ToInt16(ReadOnlySpan<byte> value) => ToInt16(Enough(value, 2), 0);',
      'Reads one from bytes.',
    ),
    member(
      'public static int ToInt32(ReadOnlySpan<byte> value) => ToInt32(Enough(value, 4), 0);',
      'Reads one from bytes.',
    ),
    member(
      'public static uint ToUInt32(ReadOnlySpan<byte> value) => ToUInt32(Enough(value, 4), 0);',
      'Reads one from bytes.',
    ),
    member(
      'public static long ToInt64(ReadOnlySpan<byte> value) => ToInt64(Enough(value, 8), 0);',
      'Reads one from bytes.',
    ),
    member(
      'public static double ToDouble(ReadOnlySpan<byte> value) => ToDouble(Enough(value, 8), 0);',
      'Reads one from bytes.',
    ),
    hidden(
      'private static byte[] Enough(ReadOnlySpan<byte> value, int size) => value.Length >= size ? value.ToArray() : throw new ArgumentOutOfRangeException("value");',
    ),
  ],
);
