/** The conversions between two types that the language itself provides. */

import type { CoreTypes } from '../../symbols/core-types';
import type { NumericKeyword } from '../../symbols/definitions';
import type { Method } from '../../symbols/method';
import { isSubtype } from '../../symbols/subtyping';
import {
  enumUnderlying,
  isReferenceType,
  isRefLike,
  isValueType,
  kindOf,
  nullableUnderlying,
  numericKeyword,
  sameType,
  tupleElements,
  withoutNullable,
} from '../../symbols/type-facts';
import type { TypeSymbol } from '../../symbols/types';

export type Conversion =
  | { readonly kind: 'identity' | 'reference' | 'numeric' | 'box' | 'cast' }
  /** To or from `T?`; `inner` converts between the underlying types. */
  | { readonly kind: 'nullable'; readonly inner: Conversion }
  | { readonly kind: 'tuple'; readonly elements: readonly Conversion[] }
  | { readonly kind: 'userDefined'; readonly method: Method; readonly isLifted: boolean }
  /** Of an operand that takes its type from the target. */
  | { readonly kind: 'deferred' }
  /** Of a lambda or method group to `object` or `Delegate`, through its natural type. */
  | { readonly kind: 'functionType' };

const widenings: Readonly<Record<NumericKeyword, readonly NumericKeyword[]>> = {
  sbyte: ['short', 'int', 'long', 'float', 'double', 'decimal'],
  byte: ['short', 'ushort', 'int', 'uint', 'long', 'ulong', 'float', 'double', 'decimal'],
  short: ['int', 'long', 'float', 'double', 'decimal'],
  ushort: ['int', 'uint', 'long', 'ulong', 'float', 'double', 'decimal'],
  char: ['ushort', 'int', 'uint', 'long', 'ulong', 'float', 'double', 'decimal'],
  int: ['long', 'float', 'double', 'decimal'],
  uint: ['long', 'ulong', 'float', 'double', 'decimal'],
  long: ['float', 'double', 'decimal'],
  ulong: ['float', 'double', 'decimal'],
  float: ['double'],
  double: [],
  decimal: [],
};

export function standardImplicit(core: CoreTypes, from: TypeSymbol, to: TypeSymbol): Conversion | undefined {
  if (sameType(from, to) || from.kind === 'error' || to.kind === 'error') return { kind: 'identity' };
  const source = numericKeyword(from);
  const target = numericKeyword(to);
  if (source && target) return widenings[source].includes(target) ? { kind: 'numeric' } : undefined;
  if (from.keyword === 'void' || isRefLike(from)) return undefined;
  const underlying = nullableUnderlying(to);
  if (underlying) {
    const inner = standardImplicit(core, withoutNullable(from), underlying);
    return inner && { kind: 'nullable', inner };
  }
  if (to.kind !== 'parameter' && isValueType(to)) return undefined;
  if (!isSubtype(core, withoutNullable(from), to) || (to.kind === 'parameter' && nullableUnderlying(from))) {
    return undefined;
  }
  if (to.kind === 'parameter') return { kind: 'cast' };
  return { kind: from.kind !== 'parameter' && isReferenceType(from) ? 'reference' : 'box' };
}

/** Those that need a cast. */
export function standardExplicit(core: CoreTypes, from: TypeSymbol, to: TypeSymbol): Conversion | undefined {
  if (from.keyword === 'void' || to.keyword === 'void' || isRefLike(to)) return undefined;
  if (isNumberLike(from) && isNumberLike(to)) return { kind: 'numeric' };
  if ((nullableUnderlying(from) || nullableUnderlying(to)) && isValueType(from) && isValueType(to)) {
    const source = withoutNullable(from);
    const target = withoutNullable(to);
    const inner = standardImplicit(core, source, target) ?? standardExplicit(core, source, target);
    return inner && { kind: 'nullable', inner };
  }
  return mayBeInstance(core, from, withoutNullable(to)) ? { kind: 'cast' } : undefined;
}

function isNumberLike(type: TypeSymbol): boolean {
  return numericKeyword(enumUnderlying(type) ?? type) !== undefined;
}

/** Whether a value of the first type can turn out, at run time, to be of the second. */
export function mayBeInstance(core: CoreTypes, from: TypeSymbol, to: TypeSymbol): boolean {
  if (isSubtype(core, to, from)) return true;
  if (from.kind === 'array' && to.kind === 'array') {
    return from.rank === to.rank && mayBeReference(core, from.element, to.element);
  }
  if (from.kind === 'named' && to.kind === 'named' && from.definition === to.definition) {
    if (kindOf(from) !== 'delegate') return kindOf(from) === 'interface';
    return from.definition.typeParameters.every(({ variance }, index) => {
      const [source, target] = [from.typeArguments[index], to.typeArguments[index]];
      return sameType(source, target) || (variance !== 'none' && mayBeReference(core, source, target));
    });
  }
  if (kindOf(from) === 'interface') return mayImplementAnything(core, to, from);
  return kindOf(to) === 'interface' && mayImplementAnything(core, from, to);
}

function mayBeReference(core: CoreTypes, from: TypeSymbol, to: TypeSymbol): boolean {
  return isReferenceType(from) && isReferenceType(to) && (isSubtype(core, from, to) || mayBeInstance(core, from, to));
}

function mayImplementAnything(core: CoreTypes, type: TypeSymbol, contract: TypeSymbol): boolean {
  if (type.kind === 'array') {
    const element = contract.kind === 'named' ? contract.typeArguments[0] : undefined;
    return element !== undefined && mayBeReference(core, type.element, element);
  }
  if (type.kind !== 'named') return true;
  return type.definition.kind === 'interface' || (type.definition.kind === 'class' && !type.definition.isSealed);
}

/** Converts a tuple element by element, with whatever conversions `classify` admits. */
export function tupleConversion(
  from: TypeSymbol,
  to: TypeSymbol,
  classify: (from: TypeSymbol, to: TypeSymbol) => Conversion | undefined,
): Conversion | undefined {
  const sources = tupleElements(withoutNullable(from));
  const targets = tupleElements(withoutNullable(to));
  if (!sources || sources.length !== targets?.length) return undefined;
  const elements = sources.map((source, index) => classify(source, targets[index]));
  if (!elements.every((element) => element !== undefined)) return undefined;
  const inner: Conversion = { kind: 'tuple', elements };
  return nullableUnderlying(from) || nullableUnderlying(to) ? { kind: 'nullable', inner } : inner;
}
