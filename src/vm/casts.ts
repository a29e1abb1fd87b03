/** Type tests, casts and boxing. */
import { integerFormats } from '../compiler/numerics/conversions';
import { isMissingFromLibrary } from '../compiler/symbols/constraints';
import type { CoreTypes } from '../compiler/symbols/core-types';
import { displayType } from '../compiler/symbols/display';
import { effectiveClass, isSubtype } from '../compiler/symbols/subtyping';
import { baseChain, enumUnderlying, integerKeyword, kindOf } from '../compiler/symbols/type-facts';
import type { TypeSymbol } from '../compiler/symbols/types';
import { invalidCast, nullReference } from './faults';
import type { Values } from './machine';
import { Halt } from './routine';
import type { RuntimeType } from './runtime-type';
import { Box, type Reference, type Value } from './values';

export function box(value: Value, { boxed }: RuntimeType): Reference | null {
  return boxed && value !== null ? new Box(boxed, value) : (value as Reference | null);
}

export function isInstance(vm: Values, value: Value, target: RuntimeType): boolean {
  if (value === null) return false;
  const type = vm.typeOf(value as Reference);
  if (type === target.symbol) return true;
  let verdict = target.accepted.get(type);
  if (verdict === undefined) {
    verdict = isSubtype(vm.core, type, target.boxed ?? target.symbol) || areAlikeArrays(type, target.symbol);
    target.accepted.set(type, verdict);
  }
  return verdict;
}

export function cast(vm: Values, value: Value, target: RuntimeType): Value {
  if (value === null) {
    if (target.acceptsNull) return null;
    throw nullReference(vm);
  }
  if (isInstance(vm, value, target)) return target.boxed ? (value as Box).value : value;
  // An enum and its underlying type unbox as each other, but not as each other's nullable form.
  if (value instanceof Box && !target.acceptsNull && plain(value.type) === plain(target.symbol)) return value.value;
  refuseIfUnknown(vm, value, target);
  throw invalidCast(vm, vm.typeOf(value as Reference), target.symbol);
}

/** After a failed test: in real .NET it may have succeeded, through an interface that our library leaves out. */
export function refuseIfUnknown(vm: Values, value: Value, { symbol }: RuntimeType): void {
  if (value === null || kindOf(symbol) !== 'interface') return;
  const type = vm.typeOf(value as Reference);
  if (lacksInterface(vm.core, type, symbol)) {
    throw new Halt('unsupported', `'${displayType(type)}' as '${displayType(symbol)}'`);
  }
}

function lacksInterface(core: CoreTypes, type: TypeSymbol, target: TypeSymbol): boolean {
  if (target.kind !== 'named' || target.definition.role !== 'library') return false;
  const { fullName } = target.definition;
  return baseChain(effectiveClass(core, type)).some((link) => isMissingFromLibrary(core, link, fullName));
}

function plain(type: TypeSymbol): TypeSymbol {
  return enumUnderlying(type) ?? type;
}

/** The runtime lets arrays of integers and enums of one size pass for each other (language/vm-runtime-faults). */
function areAlikeArrays(a: TypeSymbol, b: TypeSymbol): boolean {
  if (a.kind !== 'array' || b.kind !== 'array' || a.rank !== b.rank) return false;
  const [first, second] = [a, b].map(({ element }) => integerKeyword(plain(element)));
  if (!first || !second || first === 'char' || second === 'char') return false;
  if (integerFormats[first].bits !== integerFormats[second].bits) return false;
  if (first === second) return true;
  throw new Halt('unsupported', `reading a '${displayType(a)}' as a '${displayType(b)}'`);
}
