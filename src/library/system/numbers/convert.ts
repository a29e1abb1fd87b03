import { Decimal } from '../../../compiler/numerics/decimal';
import type { IntegerKeyword, NumericKeyword } from '../../../compiler/symbols/definitions';
import { enumUnderlying, numericKeyword } from '../../../compiler/symbols/type-facts';
import type { TypeSymbol } from '../../../compiler/symbols/types';
import type { Machine } from '../../../vm/machine';
import type { Routine } from '../../../vm/routine';
import { Box, type ObjectValue, type Reference, type Value } from '../../../vm/values';
import { type Call, defineType, type LibraryMember, member } from '../../declare';
import { argumentError, formatError, overflow, required, unsupported } from '../../errors';
import { textOf } from '../../protocols';
import { requireInvariant } from '../../text/culture';
import { integerBits, type Numeric } from '../../text/number-format';
import { fitInteger, wrapInteger } from '../../text/number-parse';
import { readBoolean } from '../boolean';
import { readChar } from '../char';
import { parsedOrThrow } from '../common-members';
import type { TypeObject } from '../type';
import { typeText } from '../type-names';
import { byteTextMembers } from './byte-text';
import { numberKeywords, overflowMessage, readNumber, simpleName } from './number-members';
import { roundToEven } from './rounding';

type Primitive = NumericKeyword | 'bool';

const primitives: readonly Primitive[] = ['bool', 'char', ...numberKeywords];

function primitiveOf(type: TypeSymbol): Primitive | undefined {
  return type.keyword === 'bool' ? 'bool' : numericKeyword(enumUnderlying(type) ?? type);
}

function toInteger(vm: Machine, value: Numeric, to: IntegerKeyword): Value {
  const whole =
    value instanceof Decimal ? value.round(0, 'ToEven').units : typeof value === 'number' ? roundToEven(value) : value;
  const isNumber = typeof whole === 'bigint' || Number.isFinite(whole);
  const result = isNumber ? fitInteger(BigInt(whole), to) : undefined;
  if (result !== undefined) return result;
  // A double reaches the 64-bit types through a checked cast, which has a message of its own.
  const isCast = typeof value === 'number' && integerBits[to] === 64 && Math.abs(value) > 2 ** 32;
  throw overflow(vm, isCast || (!isNumber && integerBits[to] === 64) ? undefined : overflowMessage(to));
}

function toDecimal(vm: Machine, value: Numeric, from: Primitive): Decimal {
  if (value instanceof Decimal) return value;
  if (from !== 'float' && from !== 'double') return Decimal.fromInteger(BigInt(value));
  const result = from === 'float' ? Decimal.fromFloat(Number(value)) : Decimal.fromDouble(Number(value));
  if (!result) throw overflow(vm, overflowMessage('decimal'));
  return result;
}

function convertPrimitive(vm: Machine, value: Value, from: Primitive, to: Primitive): Value {
  const pair = [from, to];
  if (pair.includes('char') && pair.some((keyword) => ['bool', 'float', 'double', 'decimal'].includes(keyword))) {
    throw vm.raise('System.InvalidCastException', `Invalid cast from '${simpleName(from)}' to '${simpleName(to)}'.`);
  }
  const number = typeof value === 'boolean' ? Number(value) : (value as Numeric);
  const approximate = number instanceof Decimal ? number.toNumber() : Number(number);
  switch (to) {
    case 'bool':
      return approximate !== 0;
    case 'double':
      return approximate;
    case 'float':
      return Math.fround(approximate);
    case 'decimal':
      return toDecimal(vm, number, from);
    default:
      return toInteger(vm, number, to);
  }
}

function convertObject(vm: Machine, value: Reference | null, to: Primitive): Value {
  if (value === null) return vm.defaultOf(vm.core.of(to));
  if (typeof value === 'string') {
    return parsedOrThrow<Value>(
      vm,
      to === 'bool' ? readBoolean(value) : to === 'char' ? readChar(value) : readNumber(vm, value, to),
    );
  }
  const from = primitiveOf(vm.typeOf(value));
  if (from && value instanceof Box) return convertPrimitive(vm, value.value, from, to);
  const name = typeText(vm.typeOf(value));
  const message =
    name === 'System.DateTime'
      ? `Invalid cast from 'DateTime' to '${simpleName(to)}'.`
      : `Unable to cast object of type '${name}' to type 'System.IConvertible'.`;
  throw vm.raise('System.InvalidCastException', message);
}

function conversionsTo(to: Primitive): LibraryMember[] {
  const head = `public static ${to} To${simpleName(to)}`;
  const doc = `Converts it to ${to}${to in integerBits ? ', rounding a tie to even' : ''}.`;
  const fromObject = ({ vm }: Call, value: Reference | null, provider?: ObjectValue | null): Value => {
    requireInvariant(provider);
    return convertObject(vm, value, to);
  };
  return [
    ...primitives.map((from) =>
      member(`${head}(${from} value)`, doc, ({ vm }, value: Value) => convertPrimitive(vm, value, from, to)),
    ),
    ...['string', 'object'].flatMap((from) => [
      member(`${head}(${from} value)`, doc, fromObject),
      member(`${head}(${from} value, IFormatProvider provider)`, doc, fromObject),
    ]),
  ];
}

function checkBase(vm: Machine, base: number): void {
  if (![2, 8, 10, 16].includes(base)) throw argumentError(vm, 'Invalid Base.');
}

function baseConversions(keyword: IntegerKeyword): LibraryMember[] {
  const write = ({ vm }: Call, value: number | bigint, base: number): string => {
    checkBase(vm, base);
    return (base === 10 ? value : BigInt.asUintN(integerBits[keyword], BigInt(value))).toString(base);
  };
  const read = ({ vm }: Call, text: string | null, base: number): Value => {
    checkBase(vm, base);
    if (text === null) return vm.defaultOf(vm.core.of(keyword));
    if (base === 10 && /^[+-]?\d+$/.test(text)) return convertObject(vm, text, keyword);
    if (!/^\w+$/.test(text)) throw unsupported(`Convert.To${simpleName(keyword)} of "${text}" in base ${base}`);
    let value = 0n;
    for (const [index, character] of [...(base === 16 ? text.replace(/^0x(?=.)/i, '') : text)].entries()) {
      const digit = Number.parseInt(character, base);
      if (Number.isNaN(digit)) {
        throw formatError(
          vm,
          index === 0
            ? 'Could not find any recognizable digits.'
            : 'Additional non-parsable characters are at the end of the string.',
        );
      }
      value = value * BigInt(base) + BigInt(digit);
      if (value >> BigInt(integerBits[keyword])) {
        throw overflow(vm, overflowMessage(keyword === 'int' || keyword === 'long' ? `u${keyword}` : keyword));
      }
    }
    return wrapInteger(value, keyword);
  };
  return [
    member(`public static string ToString(${keyword} value, int toBase)`, 'Its digits in base 2, 8, 10 or 16.', write),
    member(
      `public static ${keyword} To${simpleName(keyword)}(string value, int fromBase)`,
      'Reads digits in base 2, 8, 10 or 16.',
      read,
    ),
  ];
}

function* changeType(
  { vm }: Call,
  value: Reference | null,
  type: TypeObject | null,
  provider?: ObjectValue | null,
): Routine {
  requireInvariant(provider);
  const { symbol } = required(vm, type, 'conversionType');
  if (value !== null && (vm.typeOf(value) === symbol || symbol.keyword === 'object')) return value;
  const to = symbol.keyword && primitiveOf(symbol);
  const from = value !== null && (typeof value === 'string' || primitiveOf(vm.typeOf(value)));
  if (from && to) return vm.box(convertObject(vm, value, to), symbol);
  if (from && symbol.keyword === 'string') return yield* textOf(vm, value, vm.core.of('object'));
  throw unsupported(
    `Convert.ChangeType from ${value === null ? 'null' : typeText(vm.typeOf(value))} to ${typeText(symbol)}`,
  );
}

function convertToText({ vm, method }: Call, value: Value, provider?: ObjectValue | null): Routine<string> {
  requireInvariant(provider);
  return textOf(vm, value, method.parameters[0].type, null);
}

export const convertType = defineType('System', 'public static class Convert', 'Converts between the built-in types.', [
  ...primitives.flatMap(conversionsTo),
  ...[...primitives, 'object'].flatMap((from) => [
    member(`public static string ToString(${from} value)`, 'Its text.', convertToText),
    member(`public static string ToString(${from} value, IFormatProvider provider)`, 'Its text.', convertToText),
  ]),
  member('public static string ToString(string value) => value;', 'The same text.'),
  member(
    'public static DateTime ToDateTime(string value) => value == null ? DateTime.MinValue : DateTime.Parse(value);',
    'Reads a date and time.',
  ),
  ...(['byte', 'short', 'int', 'long'] as const).flatMap(baseConversions),
  member(
    'public static object ChangeType(object value, Type conversionType)',
    'Converts it to a built-in type.',
    changeType,
  ),
  member(
    'public static object ChangeType(object value, Type conversionType, IFormatProvider provider)',
    'Converts it to a built-in type.',
    changeType,
  ),
  ...byteTextMembers,
  member(
    'public static string ToBase64String(ReadOnlySpan<byte> bytes) => ToBase64String(bytes.ToArray());',
    'The bytes in base 64.',
  ),
  member(
    'public static string ToHexString(ReadOnlySpan<byte> bytes) => ToHexString(bytes.ToArray());',
    'The bytes in hexadecimal.',
  ),
  member(
    'public static string ToHexStringLower(ReadOnlySpan<byte> bytes) => ToHexStringLower(bytes.ToArray());',
    'The bytes in hexadecimal.',
  ),
  member(
    'public static string ToHexStringLower(byte[] inArray, int offset, int length) => ToHexStringLower(inArray.AsSpan(offset, length));',
    'Some bytes in hexadecimal.',
  ),
]);
