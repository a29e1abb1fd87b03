import type { Routine } from '../../vm/routine';
import { type ArrayValue, ObjectValue, type Value } from '../../vm/values';
import { comparerOrdering } from '../collections/comparers';
import { introsort, type Ordering } from '../collections/sort';
import { type Call, defineType, hidden, type LibraryMember, member, type NativeType } from '../declare';
import { eager, keySelector, source, withComparer } from './operator';
import { defineSequence } from './sequences';

/** The keys of one sort, a level for `OrderBy` and one for each `ThenBy`. */
class SortKeysObject extends ObjectValue {
  readonly levels: { readonly keys: readonly Value[]; readonly order: Ordering; readonly sign: number }[] = [];
}

function* sortedIndices({ vm }: Call, { levels }: SortKeysObject, count: number): Routine<Value> {
  function* order(a: Value, b: Value): Routine<number> {
    for (const level of levels) {
      const side = yield* level.order(level.keys[a as number], level.keys[b as number]);
      if (side !== 0) return side * level.sign;
    }
    // Breaking ties by position is what makes OrderBy stable.
    return (a as number) - (b as number);
  }
  const indices = Array.from({ length: count }, (_, index) => index);
  yield* introsort(vm, indices, 0, count, order);
  return vm.newArray(vm.core.of('int'), indices);
}

const sortKeys = defineType(
  'System.Linq',
  'internal sealed class SortKeys',
  '',
  [
    hidden('public SortKeys()', () => {}),
    hidden(
      'public void Add<TKey>(TKey[] keys, IComparer<TKey> comparer, bool descending)',
      ({ vm, typeArguments }: Call, self: SortKeysObject, keys: ArrayValue, comparer: Value, descending: boolean) => {
        self.levels.push({
          keys: keys.items,
          order: comparerOrdering(vm, comparer, typeArguments[0]),
          sign: descending ? -1 : 1,
        });
      },
    ),
    hidden('public int[] Sort(int count)', sortedIndices),
  ],
  { allocate: (type) => new SortKeysObject(type) },
);

const ordered = defineSequence('sealed class OrderedSequence<T> : Sequence<T>, IOrderedEnumerable<T>', [
  'private readonly IEnumerable<T> _source',
  'private readonly Action<T[], SortKeys> _addKeys',
  `public OrderedSequence(IEnumerable<T> source, Action<T[], SortKeys> addKeys) : base(Iterate(source, addKeys)) {
    _source = source;
    _addKeys = addKeys;
  }`,
  `private static IEnumerable<T> Iterate(IEnumerable<T> source, Action<T[], SortKeys> addKeys) {
    T[] items = Enumerable.ToArray(source);
    var keys = new SortKeys();
    addKeys(items, keys);
    foreach (int index in keys.Sort(items.Length)) yield return items[index];
  }`,
  `public IOrderedEnumerable<T> CreateOrderedEnumerable<TKey>(Func<T, TKey> keySelector, IComparer<TKey> comparer, bool descending) =>
    new OrderedSequence<T>(_source, (items, keys) => {
      _addKeys?.Invoke(items, keys);
      var level = new TKey[items.Length];
      for (int i = 0; i < items.Length; i++) level[i] = keySelector(items[i]);
      keys.Add(level, comparer, descending);
    });`,
  'public override int KnownCount => Shortcuts.KnownCount(_source);',
  'public override int CountItems() => Enumerable.Count(_source);',
  'public override bool Holds(T value) => Enumerable.Contains(_source, value);',
]);

export const orderingTypes: readonly NativeType[] = [
  defineType(
    'System.Linq',
    'public interface IOrderedEnumerable<out TElement> : IEnumerable<TElement>',
    'A sorted sequence.',
    [
      member(
        'IOrderedEnumerable<TElement> CreateOrderedEnumerable<TKey>(Func<TElement, TKey> keySelector, IComparer<TKey> comparer, bool descending)',
        'Breaks its ties by another key.',
      ),
    ],
  ),
  sortKeys,
  ordered,
];

export const orderingOperators: readonly LibraryMember[] = ['', 'Descending'].flatMap((direction) => {
  const descending = direction !== '';
  const way = descending ? 'largest first' : 'smallest first';
  return [
    ...withComparer('IComparer<TKey>', (parameter, comparer) =>
      eager(
        `IOrderedEnumerable<TSource> OrderBy${direction}<TSource, TKey>(${source}, ${keySelector}${parameter})`,
        `Sorts by a key, ${way}; ties keep their order.`,
        `return new OrderedSequence<TSource>(source, null).CreateOrderedEnumerable(keySelector, ${comparer}, ${descending});`,
      ),
    ),
    ...withComparer('IComparer<TKey>', (parameter, comparer) =>
      eager(
        `IOrderedEnumerable<TSource> ThenBy${direction}<TSource, TKey>(this IOrderedEnumerable<TSource> source, ${keySelector}${parameter})`,
        `Breaks ties by another key, ${way}.`,
        `return source.CreateOrderedEnumerable(keySelector, ${comparer}, ${descending});`,
      ),
    ),
    ...withComparer('IComparer<T>', (parameter, comparer) =>
      eager(
        `IOrderedEnumerable<T> Order${direction}<T>(this IEnumerable<T> source${parameter})`,
        `Sorts the items, ${way}.`,
        `return OrderBy${direction}<T, T>(source, item => item, ${comparer});`,
      ),
    ),
  ];
});
