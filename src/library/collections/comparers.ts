import type { TypeSymbol } from '../../compiler/symbols/types';
import type { Machine } from '../../vm/machine';
import type { Routine } from '../../vm/routine';
import type { DelegateValue, Value } from '../../vm/values';
import { costs } from '../costs';
import { type Call, defineType, hidden, member, type NativeType } from '../declare';
import { compare, equal, hashOf } from '../protocols';
import type { Ordering } from './sort';

const generic = 'System.Collections.Generic';

/** The order that an `IComparer<T>` gives, or the default one if it is null. */
export function comparerOrdering(vm: Machine, comparer: Value, type: TypeSymbol): Ordering {
  if (comparer === null) return (a, b) => compare(vm, a, b, type);
  const contract = vm.core.named(`${generic}.IComparer\`1`, type);
  const method = vm.findMethod(contract, 'Compare', 2);
  return (a, b) => vm.callVirtual(method, contract, comparer, a, b) as Routine<number>;
}

export function comparisonOrdering(vm: Machine, comparison: DelegateValue): Ordering {
  return (a, b) => vm.invoke(comparison, a, b) as Routine<number>;
}

export interface Equality {
  equal(a: Value, b: Value): Routine<boolean>;
  hash(value: Value): Routine<number>;
}

/** What an `IEqualityComparer<T>` says, or the default one if it is null. */
export function comparerEquality(vm: Machine, comparer: Value, type: TypeSymbol): Equality {
  if (comparer === null) {
    return {
      equal(a, b) {
        vm.charge(costs.compareKeys);
        return equal(vm, a, b, type);
      },
      hash: (value) => hashOf(vm, value, type),
    };
  }
  const contract = vm.core.named(`${generic}.IEqualityComparer\`1`, type);
  const equals = vm.findMethod(contract, 'Equals', 2);
  const getHashCode = vm.findMethod(contract, 'GetHashCode', 1);
  return {
    equal: (a, b) => vm.callVirtual(equals, contract, comparer, a, b) as Routine<boolean>,
    hash: (value) => vm.callVirtual(getHashCode, contract, comparer, value) as Routine<number>,
  };
}

function sharedDefault(className: string): (call: Call) => Value {
  return ({ vm, method, typeArguments }) =>
    vm.state(method, () => vm.allocate(vm.core.named(`${generic}.${className}\`1`, ...typeArguments)));
}

export const comparerTypes: readonly NativeType[] = [
  defineType(generic, 'public abstract class Comparer<T> : IComparer<T>, IComparer', 'A base for ways of ordering.', [
    member('protected Comparer() { }', 'For subclasses.'),
    member(
      'public static Comparer<T> Default { get; }',
      'The order that T itself defines.',
      sharedDefault('GenericComparer'),
    ),
    member(
      `public static Comparer<T> Create(Comparison<T> comparison) =>
        new ComparisonComparer<T>(comparison ?? throw new ArgumentNullException("comparison"));`,
      'Makes a comparer of a function.',
    ),
    member('public abstract int Compare(T x, T y)', 'Negative if x comes first, positive if y does.'),
    hidden(
      'int IComparer.Compare(object x, object y) => x == null ? (y == null ? 0 : -1) : y == null ? 1 : Compare((T)x, (T)y);',
    ),
  ]),
  defineType(generic, 'internal sealed class GenericComparer<T> : Comparer<T>', '', [
    hidden('public override int Compare(T x, T y)', ({ vm, typeArguments }: Call, _: Value, x: Value, y: Value) =>
      compare(vm, x, y, typeArguments[0]),
    ),
  ]),
  defineType(generic, 'internal sealed class ComparisonComparer<T> : Comparer<T>', '', [
    hidden('private readonly Comparison<T> _comparison'),
    hidden('public ComparisonComparer(Comparison<T> comparison) { _comparison = comparison; }'),
    hidden('public override int Compare(T x, T y) => _comparison(x, y);'),
  ]),
  defineType(
    generic,
    'public abstract class EqualityComparer<T> : IEqualityComparer<T>',
    'A base for kinds of equality.',
    [
      member('protected EqualityComparer() { }', 'For subclasses.'),
      member(
        'public static EqualityComparer<T> Default { get; }',
        'The equality that T itself defines.',
        sharedDefault('GenericEqualityComparer'),
      ),
      member('public abstract bool Equals(T x, T y)', 'Whether the two count as equal.'),
      member('public abstract int GetHashCode(T obj)', 'A number that equal items share.'),
    ],
  ),
  defineType(generic, 'internal sealed class GenericEqualityComparer<T> : EqualityComparer<T>', '', [
    hidden('public override bool Equals(T x, T y)', ({ vm, typeArguments }: Call, _: Value, x: Value, y: Value) =>
      equal(vm, x, y, typeArguments[0]),
    ),
    hidden('public override int GetHashCode(T obj)', ({ vm, typeArguments }: Call, _: Value, value: Value) =>
      hashOf(vm, value, typeArguments[0]),
    ),
  ]),
];
