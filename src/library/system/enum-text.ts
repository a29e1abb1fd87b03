import { hasAttribute, type IntegerKeyword } from '../../compiler/symbols/definitions';
import { integerKeyword } from '../../compiler/symbols/type-facts';
import type { NamedType } from '../../compiler/symbols/types';
import type { Machine } from '../../vm/machine';
import { formatError } from '../errors';
import { lowerCase } from '../text/comparison';
import { integerBits } from '../text/number-format';
import { type ParseFailure, parseNumber, wrapInteger } from '../text/number-parse';

export type EnumValue = number | bigint;

export interface EnumMember {
  readonly name: string;
  readonly value: EnumValue;
  /** The value without its sign, which is what .NET orders members by. */
  readonly bits: bigint;
}

export function underlyingKeyword(type: NamedType): IntegerKeyword {
  return integerKeyword(type.definition.enumUnderlyingType) ?? 'int';
}

function bitsOf(value: EnumValue, type: NamedType): bigint {
  return BigInt.asUintN(integerBits[underlyingKeyword(type)], BigInt(value));
}

export function enumMembers(vm: Machine, type: NamedType): readonly EnumMember[] {
  const known = vm.state(enumMembers, () => new Map<NamedType, readonly EnumMember[]>());
  const members =
    known.get(type) ??
    type.definition.members
      .filter((member) => member.kind === 'field')
      .map((field) => {
        const value = vm.constantOf(field) as EnumValue;
        return { name: field.name, value, bits: bitsOf(value, type) };
      })
      .sort((a, b) => Number(a.bits - b.bits));
  known.set(type, members);
  return members;
}

export function enumName(vm: Machine, value: EnumValue, type: NamedType): string | undefined {
  return enumMembers(vm, type).find((member) => member.value === value)?.name;
}

export function formatEnum(vm: Machine, value: EnumValue, type: NamedType, format?: string | null): string {
  switch (format?.toUpperCase() || 'G') {
    case 'G':
      return (hasAttribute(type.definition, 'Flags') ? flagNames : enumName)(vm, value, type) ?? String(value);
    case 'F':
      return flagNames(vm, value, type) ?? String(value);
    case 'D':
      return String(value);
    case 'X':
      return bitsOf(value, type)
        .toString(16)
        .toUpperCase()
        .padStart(integerBits[underlyingKeyword(type)] / 4, '0');
    default:
      throw formatError(vm, 'Format string can be only "G", "g", "X", "x", "F", "f", "D" or "d".');
  }
}

function flagNames(vm: Machine, value: EnumValue, type: NamedType): string | undefined {
  let left = bitsOf(value, type);
  if (left === 0n) return enumName(vm, value, type);
  const names: string[] = [];
  for (const { name, bits } of enumMembers(vm, type).toReversed()) {
    if (bits === 0n || (left & bits) !== bits) continue;
    names.unshift(name);
    left ^= bits;
  }
  return left === 0n ? names.join(', ') : undefined;
}

/** A number, or names separated by commas. */
export function parseEnum(vm: Machine, text: string, type: NamedType, ignoreCase: boolean): EnumValue | ParseFailure {
  const keyword = underlyingKeyword(type);
  if (/^\s*[\d+-]/.test(text)) return parseNumber(text, keyword) as EnumValue | ParseFailure;
  const fold = (name: string): string => (ignoreCase ? lowerCase(name) : name);
  let bits = 0n;
  for (const name of text.split(',')) {
    const found = enumMembers(vm, type).find((member) => fold(member.name) === fold(name.trim()));
    if (!found) return 'format';
    bits |= found.bits;
  }
  return wrapInteger(bits, keyword);
}
