/** The static members of `Array` that search, reorder or visit the items. */
import type { Machine } from '../../vm/machine';
import type { Routine } from '../../vm/routine';
import type { ArrayValue, DelegateValue, Value } from '../../vm/values';
import { comparerOrdering, comparisonOrdering } from '../collections/comparers';
import { binarySearch, introsort } from '../collections/sort';
import { type Call, type LibraryMember, member } from '../declare';
import { argumentError, argumentOutOfRange, checkStartAndCount, rangeMessages, required, unsupported } from '../errors';
import { equal, equalNow } from '../protocols';

type MaybeArray = ArrayValue | null;

function vector(vm: Machine, argument: MaybeArray, name = 'array'): ArrayValue {
  const array = required(vm, argument, name);
  if (array.type.rank > 1) throw unsupported('searching or reordering an array of several dimensions');
  return array;
}

function checkSection(vm: Machine, { items }: ArrayValue, index: number, length = items.length): number {
  if (index < 0 || length < 0)
    throw argumentOutOfRange(vm, index < 0 ? 'index' : 'length', 'Non-negative number required.');
  if (index + length <= items.length) return length;
  throw argumentError(vm, rangeMessages.offsetAndLength);
}

function* indexOf(
  { vm, typeArguments }: Call,
  argument: MaybeArray,
  value: Value,
  start = 0,
  count?: number,
): Routine<number> {
  const { items, type } = vector(vm, argument);
  const [compared = vm.core.of('object')] = typeArguments;
  const end = start + checkStartAndCount(vm, items.length, start, count);
  for (let index = start; index < end; index++) {
    vm.charge(1);
    const item = typeArguments.length > 0 ? items[index] : vm.box(items[index], type.element);
    if (equalNow(vm, item, value) ?? (yield* equal(vm, item, value, compared))) return index;
  }
  return -1;
}

function* lastIndexOf({ vm, typeArguments }: Call, array: MaybeArray, value: Value): Routine<number> {
  const { items } = vector(vm, array);
  for (let index = items.length - 1; index >= 0; index--) {
    vm.charge(1);
    if (yield* equal(vm, items[index], value, typeArguments[0])) return index;
  }
  return -1;
}

function fill({ vm }: Call, array: MaybeArray, value: Value, start = 0, count?: number): void {
  const { items } = vector(vm, array);
  const length = checkStartAndCount(vm, items.length, start, count);
  vm.charge(length);
  items.fill(value, start, start + length);
}

function reverse({ vm }: Call, argument: MaybeArray, index = 0, length?: number): void {
  const array = vector(vm, argument);
  const section = array.items.slice(index, index + checkSection(vm, array, index, length));
  vm.charge(section.length);
  for (const [offset, item] of section.reverse().entries()) array.items[index + offset] = item;
}

function sort(
  { vm, typeArguments }: Call,
  argument: MaybeArray,
  index = 0,
  length?: number,
  comparer: Value = null,
): Routine<void> {
  const array = vector(vm, argument);
  const order = comparerOrdering(vm, comparer, typeArguments[0] ?? array.type.element);
  return introsort(vm, array.items, index, checkSection(vm, array, index, length), order);
}

function sortPairs(
  { vm, typeArguments }: Call,
  argument: MaybeArray,
  values: MaybeArray,
  comparer: Value = null,
): Routine<void> {
  const { items } = vector(vm, argument, 'keys');
  if (values) checkSection(vm, values, 0, items.length);
  return introsort(vm, items, 0, items.length, comparerOrdering(vm, comparer, typeArguments[0]), values?.items);
}

function search({ vm, typeArguments }: Call, array: MaybeArray, value: Value, comparer: Value = null): Routine<number> {
  const { items } = vector(vm, array);
  return binarySearch(items, 0, items.length, value, comparerOrdering(vm, comparer, typeArguments[0]));
}

/** A method in C# that takes an array and a delegate, and checks that neither is null. */
function visitor(head: string, delegate: string, doc: string, body: string): LibraryMember {
  const checks = ['array', delegate.replace(/.* /, '')].map(
    (name) => `ArgumentNullException.ThrowIfNull(${name}, "${name}");`,
  );
  const element = head.includes('TInput') ? 'TInput' : 'T';
  return member(`public static ${head}(${element}[] array, ${delegate}) { ${checks.join(' ')} ${body} }`, doc);
}

const match = 'Predicate<T> match';
const upwards = 'for (int i = 0; i < array.Length; i++)';
const downwards = 'for (int i = array.Length - 1; i >= 0; i--)';
const sortDoc = 'Sorts it in place. Equal items may change places.';
const searchDoc = 'Finds an item in a sorted array; a negative result means that it is absent.';

export const arraySearchMembers: readonly LibraryMember[] = [
  ...['', ', int startIndex', ', int startIndex, int count'].map((range) =>
    member(
      `public static int IndexOf<T>(T[] array, T value${range})`,
      'The index of the first equal item, or -1.',
      indexOf,
    ),
  ),
  member('public static int IndexOf(Array array, object value)', 'The index of the first equal item, or -1.', indexOf),
  member(
    'public static int LastIndexOf<T>(T[] array, T value)',
    'The index of the last equal item, or -1.',
    lastIndexOf,
  ),
  member('public static void Fill<T>(T[] array, T value)', 'Sets every item.', fill),
  member('public static void Fill<T>(T[] array, T value, int startIndex, int count)', 'Sets a range of items.', fill),
  ...['<T>(T[] array', '(Array array'].flatMap((start) =>
    ['', ', int index, int length'].flatMap((range) => [
      member(`public static void Reverse${start}${range})`, 'Reverses it in place.', reverse),
      member(`public static void Sort${start}${range})`, sortDoc, sort),
    ]),
  ),
  member('public static void Sort<T>(T[] array, int index, int length, IComparer<T> comparer)', sortDoc, sort),
  member(
    'public static void Sort<T>(T[] array, IComparer<T> comparer)',
    sortDoc,
    (call, array: MaybeArray, comparer: Value) => sort(call, array, 0, undefined, comparer),
  ),
  member(
    'public static void Sort<T>(T[] array, Comparison<T> comparison)',
    sortDoc,
    ({ vm }, array: MaybeArray, comparison: DelegateValue | null) => {
      const { items } = vector(vm, array);
      return introsort(vm, items, 0, items.length, comparisonOrdering(vm, required(vm, comparison, 'comparison')));
    },
  ),
  ...['', ', IComparer<TKey> comparer'].map((comparer) =>
    member(
      `public static void Sort<TKey, TValue>(TKey[] keys, TValue[] items${comparer})`,
      'Sorts two arrays by the first.',
      sortPairs,
    ),
  ),
  member('public static int BinarySearch<T>(T[] array, T value)', searchDoc, search),
  member('public static int BinarySearch<T>(T[] array, T value, IComparer<T> comparer)', searchDoc, search),
  visitor(
    'int FindIndex<T>',
    match,
    'The index of the first match, or -1.',
    `${upwards} if (match(array[i])) return i; return -1;`,
  ),
  visitor(
    'int FindLastIndex<T>',
    match,
    'The index of the last match, or -1.',
    `${downwards} if (match(array[i])) return i; return -1;`,
  ),
  visitor(
    'T Find<T>',
    match,
    'The first match, or the default.',
    `${upwards} if (match(array[i])) return array[i]; return default(T);`,
  ),
  visitor(
    'T FindLast<T>',
    match,
    'The last match, or the default.',
    `${downwards} if (match(array[i])) return array[i]; return default(T);`,
  ),
  visitor(
    'T[] FindAll<T>',
    match,
    'Every match.',
    `var found = new List<T>(); ${upwards} if (match(array[i])) found.Add(array[i]); return found.ToArray();`,
  ),
  visitor('bool Exists<T>', match, 'Whether any item matches.', 'return FindIndex(array, match) >= 0;'),
  visitor(
    'bool TrueForAll<T>',
    match,
    'Whether every item matches.',
    `${upwards} if (!match(array[i])) return false; return true;`,
  ),
  visitor('void ForEach<T>', 'Action<T> action', 'Calls the action for each item.', `${upwards} action(array[i]);`),
  visitor(
    'TOutput[] ConvertAll<TInput, TOutput>',
    'Converter<TInput, TOutput> converter',
    'An array of the converted items.',
    `var results = new TOutput[array.Length]; ${upwards} results[i] = converter(array[i]); return results;`,
  ),
];
