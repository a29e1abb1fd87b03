/** C#'s numeric conversions, shared by constant folding and the VM. */
import type { ConstantValue } from '../symbols/constant';
import type { IntegerKeyword, NumericKeyword } from '../symbols/definitions';
import { fitDecimal, type UnaryOperation } from './arithmetic';
import { outOfRange, overflow } from './arithmetic-fault';
import { Decimal } from './decimal';

interface IntegerFormat {
  readonly bits: number;
  readonly isSigned: boolean;
  readonly min: bigint;
  readonly max: bigint;
  /** As an overflow message names it. */
  readonly noun: string;
}

function format(bits: number, isSigned: boolean, noun: string): IntegerFormat {
  const min = isSigned ? -(1n << BigInt(bits - 1)) : 0n;
  return { bits, isSigned, noun, min, max: min + (1n << BigInt(bits)) - 1n };
}

export const integerFormats: Readonly<Record<IntegerKeyword, IntegerFormat>> = {
  sbyte: format(8, true, 'a signed byte'),
  byte: format(8, false, 'an unsigned byte'),
  short: format(16, true, 'an Int16'),
  ushort: format(16, false, 'a UInt16'),
  char: format(16, false, 'a character'),
  int: format(32, true, 'an Int32'),
  uint: format(32, false, 'a UInt32'),
  long: format(64, true, 'an Int64'),
  ulong: format(64, false, 'a UInt64'),
};

/** The conversion may throw an `ArithmeticFault`. */
export function numericConversion(from: NumericKeyword, to: NumericKeyword, checked = false): UnaryOperation {
  return (keepsValue(from, to) ? (value: ConstantValue) => value : choose(from, to, checked)) as UnaryOperation;
}

/** Whether every value of one type is held in the same way by the other, so that converting does nothing. */
export function keepsValue(from: NumericKeyword, to: NumericKeyword): boolean {
  if (from === to) return true;
  if (from === 'decimal' || from === 'double' || to === 'decimal') return false;
  if (from === 'float') return to === 'double';
  const source = integerFormats[from];
  if (to === 'float' || to === 'double') return source.bits <= (to === 'float' ? 16 : 32);
  const target = integerFormats[to];
  return target.bits <= 32 && target.min <= source.min && source.max <= target.max;
}

type Conversion = (value: never) => ConstantValue;

function choose(from: NumericKeyword, to: NumericKeyword, checked: boolean): Conversion {
  if (to === 'decimal') return toDecimal(from);
  if (to === 'double') return from === 'decimal' ? (value: Decimal) => value.toNumber() : Number;
  if (to === 'float') {
    if (from === 'decimal') return (value: Decimal) => Math.fround(value.toNumber());
    return from === 'long' || from === 'ulong' ? longToFloat : Math.fround;
  }
  const target = integerFormats[to];
  if (from === 'decimal') return (value: Decimal) => held(value.toBigInt(), target) ?? outOfRange(target.noun);
  if (from === 'float' || from === 'double') return checked ? checkedTruncation(target) : saturation(target);
  if (checked) return (value: number | bigint) => held(value, target) ?? overflow();
  if (target.bits === 64) {
    const wrap = target.isSigned ? BigInt.asIntN : BigInt.asUintN;
    return (value: number | bigint) => wrap(64, BigInt(value));
  }
  const narrow = narrowing(target);
  return integerFormats[from].bits === 64 ? (value: bigint) => narrow(Number(BigInt.asIntN(32, value))) : narrow;
}

function toDecimal(from: NumericKeyword): Conversion {
  if (from === 'float') return (value: number) => fitDecimal(Decimal.fromFloat(value));
  if (from === 'double') return (value: number) => fitDecimal(Decimal.fromDouble(value));
  return (value: number | bigint) => fitDecimal(Decimal.fromInteger(BigInt(value)));
}

/** An integer as the target holds it, if it is in range. */
function held(value: number | bigint, target: IntegerFormat): number | bigint | undefined {
  if (!(value >= target.min && value <= target.max)) return undefined;
  return target.bits === 64 ? BigInt(value) : Number(value) || 0;
}

function narrowing({ bits, isSigned }: IntegerFormat): (value: number) => number {
  const shift = 32 - bits;
  return isSigned ? (value) => (value << shift) >> shift : (value) => (value << shift) >>> shift;
}

function checkedTruncation(target: IntegerFormat): Conversion {
  return (value: number) => held(Math.trunc(value), target) ?? overflow();
}

/** A type narrower than `int` saturates as an `int` and then wraps (language/vm-numeric-edges). */
function saturation(target: IntegerFormat): Conversion {
  const range = target.bits < 32 ? integerFormats.int : target;
  const min = Number(range.min);
  const max = Number(range.max);
  if (target.bits === 64) {
    return (value: number) => (value <= min ? range.min : value >= max ? range.max : BigInt(Math.trunc(value) || 0));
  }
  const narrow = narrowing(target);
  return (value: number) => narrow(Math.min(Math.max(value, min), max));
}

/** Going through `double` would round twice, so the bits that it drops are first folded into one that it keeps. */
function longToFloat(value: bigint): number {
  if (value < 0n) return -longToFloat(-value);
  const hasDroppedBits = value >= 1n << 53n && (value & 0x7ffn) !== 0n;
  return Math.fround(Number(hasDroppedBits ? (value & ~0x7ffn) | 0x800n : value));
}
