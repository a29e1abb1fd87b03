/**
 * What .NET asks of any value: its text, equality, hash code and order, and the items of a sequence. Each routine may
 * call C#. Its `Now` twin answers for the built-in types without a generator, and gives undefined for the rest.
 */

import { Decimal } from '../compiler/numerics/decimal';
import { isSubtype } from '../compiler/symbols/subtyping';
import { enumUnderlying, numericKeyword, withoutNullable } from '../compiler/symbols/type-facts';
import type { NamedType, TypeSymbol } from '../compiler/symbols/types';
import { mayReadNow, readLater } from '../runtime/element-reads';
import type { Machine } from '../vm/machine';
import { type Routine, Thrown } from '../vm/routine';
import { ArrayValue, Box, ObjectValue, type Reference, type Value } from '../vm/values';
import { argumentError, defaultMessages } from './errors';
import { formatEnum } from './system/enum-text';
import { chargeText, compareStrings, hashString } from './text/comparison';
import { formatNumber, type Numeric } from './text/number-format';

function implementsInterface(vm: Machine, type: TypeSymbol, contract: NamedType): boolean {
  const answers = vm.state(implementsInterface, () => new Map<NamedType, Map<TypeSymbol, boolean>>());
  const known = answers.get(contract) ?? new Map<TypeSymbol, boolean>();
  answers.set(contract, known);
  const answer = known.get(type) ?? isSubtype(vm.core, type, contract);
  known.set(type, answer);
  return answer;
}

function callMember(
  vm: Machine,
  owner: NamedType,
  name: string,
  type: TypeSymbol,
  receiver: Value,
  ...args: Value[]
): Routine {
  return vm.callVirtual(vm.findMethod(owner, name, args.length), type, receiver, ...args);
}

export function textNow(vm: Machine, value: Value, type: TypeSymbol, format?: string | null): string | undefined {
  if (typeof value === 'string') return value;
  if (value === null) return '';
  if (value instanceof Box) return textNow(vm, value.value, value.type, format);
  const plain = withoutNullable(type);
  if (plain.keyword === 'bool') return value ? 'True' : 'False';
  const keyword = numericKeyword(plain);
  if (keyword === 'char') return String.fromCharCode(value as number);
  if (keyword) return formatNumber(vm, value as Numeric, keyword, format);
  return plain.kind === 'named' && enumUnderlying(plain)
    ? formatEnum(vm, value as number | bigint, plain, format)
    : undefined;
}

/** Null is empty. Without a format this is `ToString()`; with one, even a null one, `IFormattable` comes first. */
export function* textOf(vm: Machine, value: Value, type: TypeSymbol, format?: string | null): Routine<string> {
  const known = textNow(vm, value, type, format);
  if (known !== undefined) return known;
  const plain = withoutNullable(type);
  if (format !== undefined) {
    const formattable = vm.core.named('System.IFormattable');
    const actual = value instanceof ObjectValue || value instanceof Box ? value.type : plain;
    if (implementsInterface(vm, actual, formattable)) {
      return ((yield* callMember(vm, formattable, 'ToString', plain, value, format, null)) as string | null) ?? '';
    }
  }
  return ((yield* callMember(vm, vm.core.of('object'), 'ToString', plain, value)) as string | null) ?? '';
}

export function equalNow(_vm: Machine, a: Value, b: Value, _type?: TypeSymbol): boolean | undefined {
  if (a === null || b === null) return a === b;
  if (typeof a !== 'object') return a === b || (Number.isNaN(a) && Number.isNaN(b));
  if (a instanceof Decimal) return a.compare(b as Decimal) === 0;
  return a instanceof ArrayValue ? a === b : undefined;
}

/** `EqualityComparer<T>.Default.Equals`. */
export function* equal(vm: Machine, a: Value, b: Value, type: TypeSymbol): Routine<boolean> {
  const known = equalNow(vm, a, b);
  if (known !== undefined) return known;
  const plain = withoutNullable(type);
  const equatable = vm.core.named('System.IEquatable`1', plain);
  if (implementsInterface(vm, plain, equatable))
    return (yield* callMember(vm, equatable, 'Equals', plain, a, b)) === true;
  return (yield* callMember(vm, vm.core.of('object'), 'Equals', plain, a, vm.box(b, plain))) === true;
}

export function hashLong(value: bigint): number {
  return Number(BigInt.asIntN(32, value ^ (value >> 32n)));
}

function hashReal(value: number, isFloat: boolean): number {
  if (value === 0) return 0;
  if (Number.isNaN(value)) return isFloat ? 0x7f800000 : 0x7ff00000;
  const [low, high = 0] = new Int32Array((isFloat ? Float32Array.of(value) : Float64Array.of(value)).buffer);
  return low ^ high;
}

function hashDecimal(value: Decimal): number {
  const { units, scale } = value.trimmed();
  const size = value.trimmed().abs().units;
  return hashLong(size ^ (size >> 64n)) ^ (scale << 16) ^ (units < 0n ? 1 << 31 : 0);
}

/** What `object.GetHashCode` gives. Real ones are arbitrary; ours depend only on the order in which they are asked for. */
export function identityHash(vm: Machine, reference: object): number {
  const known = vm.state(identityHash, () => ({ hashes: new WeakMap<object, number>(), count: 0 }));
  let hash = known.hashes.get(reference);
  if (hash === undefined) {
    hash = Math.imul(++known.count, 0x9e3779b1) >>> 6;
    known.hashes.set(reference, hash);
  }
  return hash;
}

export function hashNow(vm: Machine, value: Value, type: TypeSymbol): number | undefined {
  if (value === null) return 0;
  switch (typeof value) {
    case 'boolean':
      return Number(value);
    case 'bigint':
      return hashLong(value);
    case 'string':
      chargeText(vm, value.length);
      return hashString(value);
    case 'number': {
      const { keyword } = withoutNullable(type);
      if (keyword === 'double' || keyword === 'float') return hashReal(value, keyword === 'float');
      return keyword === 'char' ? value | (value << 16) : value | 0;
    }
    default:
      return value instanceof Decimal ? hashDecimal(value) : undefined;
  }
}

/** `EqualityComparer<T>.Default.GetHashCode`. */
export function* hashOf(vm: Machine, value: Value, type: TypeSymbol): Routine<number> {
  const known = hashNow(vm, value, type);
  return (
    known ?? ((yield* callMember(vm, vm.core.of('object'), 'GetHashCode', withoutNullable(type), value)) as number)
  );
}

const comparedBySubtraction: ReadonlySet<string | undefined> = new Set(['sbyte', 'byte', 'short', 'ushort', 'char']);

export function compareNow(vm: Machine, a: Value, b: Value, type: TypeSymbol): number | undefined {
  if (a === null || b === null) return Number(a !== null) - Number(b !== null);
  if (typeof a === 'string') return typeof b === 'string' ? compareStrings(vm, a, b) : undefined;
  if (a instanceof Decimal) return a.compare(b as Decimal);
  if (typeof a === 'object' || typeof b === 'object') return undefined;
  const plain = withoutNullable(type);
  if (comparedBySubtraction.has((enumUnderlying(plain) ?? plain).keyword)) return Number(a) - Number(b);
  if (a < b) return -1;
  if (a > b) return 1;
  // NaN comes before every other number.
  return Number(Number.isNaN(b)) - Number(Number.isNaN(a));
}

/** `Comparer<T>.Default.Compare`. */
export function* compare(vm: Machine, a: Value, b: Value, type: TypeSymbol): Routine<number> {
  const known = compareNow(vm, a, b, type);
  if (known !== undefined) return known;
  const plain = withoutNullable(type);
  const typed = vm.core.named('System.IComparable`1', plain);
  if (implementsInterface(vm, plain, typed)) return (yield* callMember(vm, typed, 'CompareTo', plain, a, b)) as number;
  const untyped = vm.core.named('System.IComparable');
  const left = vm.box(a, plain);
  const right = vm.box(b, plain);
  if (left === right) return 0;
  if (vm.isInstance(left, untyped))
    return (yield* callMember(vm, untyped, 'CompareTo', untyped, left, right)) as number;
  if (!vm.isInstance(right, untyped)) throw argumentError(vm, 'At least one object must implement IComparable.');
  return -((yield* callMember(vm, untyped, 'CompareTo', untyped, right, left)) as number) | 0;
}

export type Visitor = (item: Value) => Routine<void> | void;

/** C#'s `foreach` over an `IEnumerable<T>`. It disposes the enumerator, also when an exception ends it. */
export function* forEach(vm: Machine, enumerable: Value, elementType: TypeSymbol, visit: Visitor): Routine<void> {
  if (enumerable === null) throw vm.raise('System.NullReferenceException', defaultMessages.nullReference);
  if (enumerable instanceof ArrayValue) {
    for (let index = 0; index < enumerable.items.length; index++) {
      const item = mayReadNow(vm, enumerable, index)
        ? enumerable.items[index]
        : yield* readLater(vm, enumerable, index);
      vm.charge(1);
      const visiting = visit(item);
      if (visiting) yield* visiting;
    }
    return;
  }
  const sequenceType = vm.core.named('System.Collections.Generic.IEnumerable`1', elementType);
  const enumeratorType = vm.core.named('System.Collections.Generic.IEnumerator`1', elementType);
  const enumerator = (yield* callMember(vm, sequenceType, 'GetEnumerator', sequenceType, enumerable)) as Reference;
  const moveNext = vm.findMethod(vm.core.named('System.Collections.IEnumerator'), 'MoveNext', 0);
  const current = vm.findMethod(enumeratorType, 'get_Current', 0);
  function* visitAll(): Routine<void> {
    while (yield* vm.callVirtual(moveNext, enumeratorType, enumerator)) {
      vm.charge(1);
      const visiting = visit(yield* vm.callVirtual(current, enumeratorType, enumerator));
      if (visiting) yield* visiting;
    }
  }
  const outcome = yield* vm.attempt(visitAll());
  yield* callMember(vm, vm.core.named('System.IDisposable'), 'Dispose', enumeratorType, enumerator);
  if (!outcome.ok) throw new Thrown(outcome.exception);
}

/** The items of an `IEnumerable<T>`, in a new array. */
export function* toItems(vm: Machine, enumerable: Value, elementType: TypeSymbol): Routine<Value[]> {
  const items: Value[] = [];
  yield* forEach(vm, enumerable, elementType, (item) => {
    vm.checkLength(items.push(item));
  });
  return items;
}
