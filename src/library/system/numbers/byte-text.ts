/** The members of `Convert` that write bytes as Base64 or hexadecimal, and read them back. */
import type { Machine } from '../../../vm/machine';
import type { ArrayValue } from '../../../vm/values';
import { type LibraryMember, member } from '../../declare';
import { formatError, required } from '../../errors';

export function bytesOf(vm: Machine, array: ArrayValue | null, name: string): readonly number[] {
  const { items } = required(vm, array, name);
  vm.charge(items.length);
  return items as number[];
}

export function byteArray(vm: Machine, bytes: Iterable<number>): ArrayValue {
  const items = [...bytes];
  vm.checkLength(items.length);
  vm.charge(items.length);
  return vm.newArray(vm.core.of('byte'), items);
}

export function hexPairs(bytes: readonly number[]): string[] {
  return bytes.map((byte) => byte.toString(16).padStart(2, '0'));
}

export function readHexPairs(text: string): number[] {
  return (text.match(/../g) ?? []).map((pair) => Number.parseInt(pair, 16));
}

export const byteTextMembers: readonly LibraryMember[] = [
  ...['ToBase64String', 'ToHexString'].map((name) =>
    member(
      `public static string ${name}(byte[] inArray, int offset, int length) => ${name}(inArray[offset..(offset + length)]);`,
      'The same of some of the bytes.',
    ),
  ),
  member(
    'public static string ToBase64String(byte[] inArray)',
    'The bytes in Base64.',
    ({ vm }, array: ArrayValue | null) =>
      btoa(
        bytesOf(vm, array, 'inArray')
          .map((byte) => String.fromCharCode(byte))
          .join(''),
      ),
  ),
  member('public static byte[] FromBase64String(string s)', 'Reads Base64.', ({ vm }, argument: string | null) => {
    const text = required(vm, argument, 's').replace(/[ \t\r\n]/g, '');
    if (text.length % 4 !== 0 || !/^[a-z\d+/]*={0,2}$/i.test(text)) {
      throw formatError(
        vm,
        'The input is not a valid Base-64 string as it contains a non-base 64 character, more than two padding characters, or an illegal character among the padding characters.',
      );
    }
    return byteArray(
      vm,
      Array.from(atob(text), (character) => character.charCodeAt(0)),
    );
  }),
  member(
    'public static string ToHexString(byte[] inArray)',
    'The bytes in hexadecimal.',
    ({ vm }, array: ArrayValue | null) =>
      hexPairs(bytesOf(vm, array, 'inArray'))
        .join('')
        .toUpperCase(),
  ),
  member(
    'public static string ToHexStringLower(byte[] inArray) => ToHexString(inArray).ToLower();',
    'The bytes in hexadecimal, with small letters.',
  ),
  member('public static byte[] FromHexString(string s)', 'Reads hexadecimal.', ({ vm }, argument: string | null) => {
    const text = required(vm, argument, 's');
    const fault =
      text.length % 2
        ? 'its length is not a multiple of 2'
        : /[^\da-f]/i.test(text) && 'it contains a non-hex character';
    if (fault) throw formatError(vm, `The input is not a valid hex string as ${fault}.`);
    return byteArray(vm, readHexPairs(text));
  }),
];
