import type { Machine } from '../../vm/machine';
import { type ArrayValue, NativeStruct } from '../../vm/values';
import { costs } from '../costs';
import { type Call, defineType, member } from '../declare';
import { argumentError, formatError, required, unsupported } from '../errors';
import {
  formatMembers,
  type Order,
  orderInterfaces,
  orderMembers,
  orderOperators,
  parsedOrThrow,
  parseMembers,
  Unparsed,
} from './common-members';
import { byteArray, bytesOf, hexPairs, readHexPairs } from './numbers/byte-text';

class GuidValue extends NativeStruct {
  /** 32 small hexadecimal digits, in the order of its text. */
  constructor(readonly digits: string) {
    super();
  }
}

/** Between the order of the text and that of the bytes, either way: the first three groups are stored lowest byte first. */
function reordered(bytes: readonly number[]): number[] {
  return [3, 2, 1, 0, 5, 4, 7, 6].map((index) => bytes[index]).concat(bytes.slice(8));
}

function toBytes({ digits }: GuidValue): number[] {
  return reordered(readHexPairs(digits));
}

const order: Order<GuidValue> = {
  compare: (_, a, b) => Number(a.digits > b.digits) - Number(a.digits < b.digits),
  hash: (_, guid) => new Int32Array(Uint8Array.from(toBytes(guid)).buffer).reduce((hash, part) => hash ^ part),
};

function format(vm: Machine, { digits }: GuidValue, letter: string | null): string {
  vm.charge(costs.guid);
  const grouped = digits.replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
  switch (letter?.toUpperCase() || 'D') {
    case 'D':
      return grouped;
    case 'N':
      return digits;
    case 'B':
      return `{${grouped}}`;
    case 'P':
      return `(${grouped})`;
    case 'X':
      throw unsupported('the Guid format X');
    default:
      throw formatError(vm, 'Format string can be only "D", "d", "N", "n", "P", "p", "B", "b", "X" or "x".');
  }
}

function parse(vm: Machine, argument: string): GuidValue | Unparsed {
  const text = argument.trim().toLowerCase();
  const guid = new GuidValue(text.replace(/[^\da-f]/g, ''));
  if (guid.digits.length === 32 && [...'DNBP'].some((letter) => format(vm, guid, letter) === text)) return guid;
  if (text.includes('0x')) throw unsupported('the Guid format X');
  if (text.length < 32) return new Unparsed('Unrecognized Guid format.');
  return new Unparsed(
    text.length === (text.includes('-') ? 36 : 32)
      ? 'Guid string should only contain hexadecimal characters.'
      : 'Guid should contain 32 digits with 4 dashes (xxxxxxxx-xxxx-xxxx-xxxx-xxxxxxxxxxxx).',
  );
}

function newGuid({ vm, runtime }: Call): GuidValue {
  vm.charge(costs.guid);
  const digits = [0, 1, 2, 3].map(() => runtime.random().toString(16).padStart(8, '0')).join('');
  const variant = '89ab'[Number.parseInt(digits[16], 16) % 4];
  return new GuidValue(`${digits.slice(0, 12)}4${digits.slice(13, 16)}${variant}${digits.slice(17)}`);
}

export const guidType = defineType(
  'System',
  `public readonly struct Guid : ${orderInterfaces('Guid')}, IFormattable`,
  'An identifier of 128 bits.',
  [
    member('public Guid(string g)', 'Reads one from text.', ({ vm }, text: string | null) =>
      parsedOrThrow(vm, parse(vm, required(vm, text, 'g'))),
    ),
    member('public Guid(byte[] b)', 'Makes one of 16 bytes.', ({ vm }, array: ArrayValue | null) => {
      const bytes = bytesOf(vm, array, 'b');
      if (bytes.length !== 16) throw argumentError(vm, 'Byte array for Guid must be exactly 16 bytes long.', 'b');
      return new GuidValue(hexPairs(reordered(bytes)).join(''));
    }),
    member('public static readonly Guid Empty;', 'All zeros.'),
    member('public static Guid NewGuid()', 'A new one; the same in every run here.', newGuid),
    member('public byte[] ToByteArray()', 'Its 16 bytes.', ({ vm }, self: GuidValue) => byteArray(vm, toBytes(self))),
    ...orderMembers('Guid', order),
    ...orderOperators('Guid', order),
    ...formatMembers(format, false),
    ...parseMembers('Guid', 'string input', parse),
  ],
  { defaultValue: () => new GuidValue('0'.repeat(32)) },
);
