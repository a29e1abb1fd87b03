import { enumUnderlying } from '../../compiler/symbols/type-facts';
import type { NamedType } from '../../compiler/symbols/types';
import type { Machine } from '../../vm/machine';
import { Box, type Ref, type Reference, type Value } from '../../vm/values';
import { type Call, defineType, type LibraryMember, member } from '../declare';
import { argumentError, overflow, required, unsupported } from '../errors';
import { compareNow, hashNow } from '../protocols';
import { wrapInteger } from '../text/number-parse';
import { docs, formatMembers } from './common-members';
import { type EnumValue, enumMembers, enumName, formatEnum, parseEnum, underlyingKeyword } from './enum-text';
import { overflowMessage } from './numbers/number-members';
import { enumTypeOf, type TypeObject, typeObject } from './type';
import { typeText } from './type-names';

type EnumBody = (vm: Machine, type: NamedType, ...args: never[]) => Value;

/** A method that takes the enum as a type argument. */
function generic(signature: string, doc: string, body: EnumBody, constraint = 'struct, Enum'): LibraryMember {
  return member(
    `public static ${signature} where TEnum : ${constraint}`,
    doc,
    ({ vm, typeArguments }, ...args: never[]) => body(vm, enumTypeOf(vm, typeObject(vm, typeArguments[0])), ...args),
  );
}

/** A method that takes the enum as a `Type`. */
function reflective(signature: string, doc: string, body: EnumBody): LibraryMember {
  return member(`public static ${signature}`, doc, ({ vm }, type: TypeObject | null, ...args: never[]) =>
    body(vm, enumTypeOf(vm, type), ...args),
  );
}

function names(vm: Machine, type: NamedType): Value {
  return vm.newArray(
    vm.core.of('string'),
    enumMembers(vm, type).map(({ name }) => name),
  );
}

function values(vm: Machine, type: NamedType): Value {
  return vm.newArray(
    type,
    enumMembers(vm, type).map(({ value }) => value),
  );
}

function parse(vm: Machine, type: NamedType, text: string | null, ignoreCase = false): EnumValue {
  const name = required(vm, text, 'value');
  if (name.trim() === '') throw argumentError(vm, 'Must specify valid information for parsing in the string.', 'value');
  const result = parseEnum(vm, name, type, ignoreCase);
  if (result === 'overflow') throw overflow(vm, overflowMessage(underlyingKeyword(type)));
  if (result === 'format') throw argumentError(vm, `Requested value '${name}' was not found.`);
  return result;
}

function tryParse(vm: Machine, type: NamedType, text: string | null, ignoreCase: boolean): EnumValue | null {
  const result = parseEnum(vm, text ?? '', type, ignoreCase);
  return typeof result === 'string' ? null : result;
}

/** An `object` argument that stands for a member: one of the enum, or of its underlying type. */
function valueArgument(vm: Machine, type: NamedType, argument: Reference | null): EnumValue {
  const box = required(vm, argument, 'value');
  if (box instanceof Box && (box.type === type || box.type === enumUnderlying(type))) return box.value as EnumValue;
  throw unsupported(`a value of type ${typeText(vm.typeOf(box))} as a member of ${typeText(type)}`);
}

function parsers(option: string): LibraryMember[] {
  const read = (vm: Machine, type: NamedType, text: string | null, rest: Value[], isBoxed: boolean): boolean => {
    const value = tryParse(vm, type, text, rest[0] === true);
    (rest.at(-1) as Ref).set(isBoxed ? vm.box(value, type) : (value ?? vm.defaultOf(type)));
    return value !== null;
  };
  return [
    generic(`TEnum Parse<TEnum>(string value${option})`, docs.parse, parse, 'struct'),
    reflective(
      `object Parse(Type enumType, string value${option})`,
      docs.parse,
      (vm, type, text: string | null, ignoreCase?: boolean) => new Box(type, parse(vm, type, text, ignoreCase)),
    ),
    generic(
      `bool TryParse<TEnum>(string value${option}, out TEnum result)`,
      docs.tryParse,
      (vm, type, text: string | null, ...rest: Value[]) => read(vm, type, text, rest, false),
      'struct',
    ),
    reflective(
      `bool TryParse(Type enumType, string value${option}, out object result)`,
      docs.tryParse,
      (vm, type, text: string | null, ...rest: Value[]) => read(vm, type, text, rest, true),
    ),
  ];
}

function compareTo({ vm }: Call, self: Box, target: Reference | null): number {
  if (target === null) return 1;
  if (target instanceof Box && target.type === self.type)
    return compareNow(vm, self.value, target.value, self.type) ?? 0;
  const types = `The type passed in was '${typeText(vm.typeOf(target))}'; the enum type was '${typeText(self.type)}'.`;
  throw argumentError(vm, `Object must be the same type as the enum. ${types}`);
}

function hasFlag({ vm }: Call, self: Box, flag: Box | null): boolean {
  const { type, value } = required(vm, flag, 'flag');
  if (type !== self.type) {
    throw argumentError(
      vm,
      `The argument type, '${typeText(type)}', is not the same as the enum type '${typeText(self.type)}'.`,
    );
  }
  return (BigInt(value as EnumValue) & ~BigInt(self.value as EnumValue)) === 0n;
}

export const enumType = defineType(
  'System',
  'public abstract class Enum : ValueType, IComparable, IFormattable',
  'The base of every enum.',
  [
    ...formatMembers<Box>((vm, self, format) => formatEnum(vm, self.value as EnumValue, self.type, format), false),
    member(
      'public override bool Equals(object obj)',
      docs.equals,
      (_, self: Box, other: Value) => other instanceof Box && other.type === self.type && other.value === self.value,
    ),
    member('public override int GetHashCode()', docs.hash, ({ vm }, self: Box) => hashNow(vm, self.value, self.type)),
    member('public int CompareTo(object target)', docs.compare, compareTo),
    member('public bool HasFlag(Enum flag)', 'Whether it has all of the flag’s bits.', hasFlag),
    generic('string[] GetNames<TEnum>()', 'The names of its members, by value.', names),
    reflective('string[] GetNames(Type enumType)', 'The names of its members, by value.', names),
    generic('TEnum[] GetValues<TEnum>()', 'Its members, by value.', values),
    reflective('Array GetValues(Type enumType)', 'Its members, by value.', values),
    generic(
      'string GetName<TEnum>(TEnum value)',
      'A member’s name, or null.',
      (vm, type, value: EnumValue) => enumName(vm, value, type) ?? null,
    ),
    reflective(
      'string GetName(Type enumType, object value)',
      'A member’s name, or null.',
      (vm, type, value: Reference | null) => enumName(vm, valueArgument(vm, type, value), type) ?? null,
    ),
    generic(
      'bool IsDefined<TEnum>(TEnum value)',
      'Whether a member has the value.',
      (vm, type, value: EnumValue) => enumName(vm, value, type) !== undefined,
    ),
    reflective(
      'bool IsDefined(Type enumType, object value)',
      'Whether a member has the value or name.',
      (vm, type, value: Reference | null) =>
        typeof value === 'string'
          ? enumMembers(vm, type).some(({ name }) => name === value)
          : enumName(vm, valueArgument(vm, type, value), type) !== undefined,
    ),
    reflective('Type GetUnderlyingType(Type enumType)', 'The integer type of its values.', (vm, type) =>
      typeObject(vm, vm.core.of(underlyingKeyword(type))),
    ),
    reflective(
      'object ToObject(Type enumType, long value)',
      'The member with a value.',
      (_, type, value: bigint) => new Box(type, wrapInteger(value, underlyingKeyword(type))),
    ),
    ...parsers(''),
    ...parsers(', bool ignoreCase'),
  ],
);
