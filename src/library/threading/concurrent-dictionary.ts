import type { Routine } from '../../vm/routine';
import { ObjectValue, type Ref, StructValue, type Value } from '../../vm/values';
import { comparerEquality } from '../collections/comparers';
import { dictionaryInterfaces, keyNotFound, pair, pairCollection } from '../collections/dictionary-members';
import { untypedEnumerator } from '../collections/enumerator';
import { pairType } from '../collections/key-value-pair';
import { type Call, defineType, hidden, member, type NativeType } from '../declare';
import { argumentOutOfRange, nonNegative, required } from '../errors';
import { equal } from '../protocols';
import { concurrent } from './concurrent-stores';
import { type Node, StripedTable, stableStringHash } from './striped-table';
import { observed } from './waiting';

const defaultCapacity = 31;

class ConcurrentDictionaryObject extends ObjectValue {
  declare table: StripedTable;
  comparer: Value = null;
}

/** A pass over the live table. It sees the changes that are made ahead of it. */
class PassObject extends ObjectValue {
  buckets: readonly (Node | undefined)[] | undefined;
  bucket = 0;
  next: Node | undefined;
}

interface Found {
  readonly node: Node | undefined;
  readonly hash: number;
}

/** Begins an operation on a key. Comparing may call C# and pause, so it looks again if the table changed meanwhile. */
function* find(
  { vm, runtime, typeArguments }: Call,
  self: ConcurrentDictionaryObject,
  given: Value,
  use: 'read' | 'write',
): Routine<Found> {
  const key = required(vm, given, 'key');
  const equality = comparerEquality(vm, self.comparer, typeArguments[0]);
  const isPlainString = typeof key === 'string' && self.comparer === null;
  const hash = isPlainString ? stableStringHash(key) : yield* equality.hash(key);
  for (;;) {
    yield* runtime.sync(self, use);
    const { version } = self.table;
    let node = self.table.first(hash);
    while (node && !(node.hash === hash && (yield* equality.equal(node.key, key)))) node = node.next;
    if (version === self.table.version) return { node, hash };
  }
}

/** Finds the node, provided that it holds the expected value. */
function* findHolding(
  call: Call,
  self: ConcurrentDictionaryObject,
  key: Value,
  expected: Value,
): Routine<Node | undefined> {
  for (;;) {
    const { node } = yield* find(call, self, key, 'write');
    if (!node) return undefined;
    const { value } = node;
    const { version } = self.table;
    if (!(yield* equal(call.vm, value, expected, call.typeArguments[1]))) return undefined;
    if (version === self.table.version && Object.is(value, node.value)) return node;
  }
}

function* put(
  call: Call,
  self: ConcurrentDictionaryObject,
  key: Value,
  value: Value,
  replaces: boolean,
  result: Ref,
): Routine<boolean> {
  const { node, hash } = yield* find(call, self, key, 'write');
  if (node && replaces) node.value = value;
  if (!node) {
    call.vm.checkLength(self.table.count + 1);
    self.table.insert(key, value, hash);
  }
  result.set(node ? node.value : value);
  return !node;
}

function lookUp(
  removes: boolean,
): (call: Call, self: ConcurrentDictionaryObject, key: Value, value: Ref) => Routine<boolean> {
  return function* (call, self, key, value) {
    const { node } = yield* find(call, self, key, removes ? 'write' : 'read');
    if (node && removes) self.table.remove(node);
    value.set(node ? node.value : call.vm.defaultOf(call.typeArguments[1]));
    return node !== undefined;
  };
}

function pairOf({ vm, typeArguments }: Call, { key, value }: Node): StructValue {
  return new StructValue(pairType(vm, typeArguments), [key, value]);
}

function* advance(call: Call, self: ConcurrentDictionaryObject, pass: PassObject, current: Ref): Routine<boolean> {
  yield* call.runtime.sync(self, 'read');
  pass.buckets ??= self.table.buckets;
  while (!pass.next && pass.bucket < pass.buckets.length) pass.next = pass.buckets[pass.bucket++];
  if (!pass.next) return false;
  current.set(pairOf(call, pass.next));
  pass.next = pass.next.next;
  return true;
}

function prepare(
  { vm, runtime }: Call,
  self: ConcurrentDictionaryObject,
  level: number | null,
  capacity: number,
  comparer: Value,
): void {
  if (level !== null && level <= 0 && level !== -1) {
    throw argumentOutOfRange(
      vm,
      'concurrencyLevel',
      'The concurrencyLevel argument must be positive, or -1 to indicate a default level.',
    );
  }
  const locks = level === null || level === -1 ? runtime.cores : level;
  vm.checkLength(Math.max(nonNegative(vm, capacity, 'capacity'), locks));
  self.table = new StripedTable(locks, capacity, level === null);
  self.comparer = comparer;
}

const comparer = 'IEqualityComparer<TKey> comparer';
const outsideLock = 'The function runs outside any lock, so it may run more than once.';
const needs = (name: string): string => `if (${name} == null) throw new ArgumentNullException("${name}");`;

const constructors = [
  hidden(`private void Prepare(int? concurrencyLevel, int capacity, ${comparer})`, prepare),
  member(`public ConcurrentDictionary() { Prepare(null, ${defaultCapacity}, null); }`, 'Makes an empty dictionary.'),
  member(
    `public ConcurrentDictionary(${comparer}) { Prepare(null, ${defaultCapacity}, comparer); }`,
    'Makes one with its own equality of keys.',
  ),
  member(
    'public ConcurrentDictionary(int concurrencyLevel, int capacity) { Prepare(concurrencyLevel, capacity, null); }',
    'Makes one with room.',
  ),
  member(
    `public ConcurrentDictionary(int concurrencyLevel, int capacity, ${comparer}) { Prepare(concurrencyLevel, capacity, comparer); }`,
    'Makes one with room.',
  ),
  member(
    `public ConcurrentDictionary(IEnumerable<${pair}> collection) : this(collection, null) { }`,
    'Makes one of the given pairs.',
  ),
  member(
    `public ConcurrentDictionary(IEnumerable<${pair}> collection, ${comparer}) {
      ${needs('collection')}
      Prepare(-1, Math.Max(${defaultCapacity}, collection is ICollection<${pair}> counted ? counted.Count : 0), comparer);
      foreach (var item in collection) if (!TryAdd(item.Key, item.Value)) throw new ArgumentException("The source argument contains duplicate keys.");
    }`,
    'The same, with its own equality of keys.',
  ),
];

const withFactories = [
  ['', '', '', ''],
  ['<TArg>', 'TArg, ', ', TArg factoryArgument', ', factoryArgument'],
].flatMap(([generic, type, parameter, argument]) => [
  member(
    `public TValue GetOrAdd${generic}(TKey key, Func<TKey, ${type}TValue> valueFactory${parameter}) {
      ${needs('valueFactory')}
      if (!TryGetValue(key, out TValue value)) Put(key, valueFactory(key${argument}), false, out value);
      return value;
    }`,
    `The value of a key, added if need be. ${outsideLock}`,
  ),
  member(
    `public TValue AddOrUpdate${generic}(TKey key, Func<TKey, ${type}TValue> addValueFactory, Func<TKey, TValue, ${type}TValue> updateValueFactory${parameter}) {
      ${needs('addValueFactory')} ${needs('updateValueFactory')}
      while (true) {
        bool exists = TryGetValue(key, out TValue old);
        TValue value = exists ? updateValueFactory(key, old${argument}) : addValueFactory(key${argument});
        if (exists ? TryUpdate(key, value, old) : TryAdd(key, value)) return value;
      }
    }`,
    `Adds a key or updates its value. ${outsideLock}`,
  ),
]);

const dictionary = defineType(
  concurrent,
  `public class ConcurrentDictionary<TKey, TValue> : ${dictionaryInterfaces}`,
  'A dictionary whose every single call is thread-safe.',
  [
    ...constructors,
    hidden('private bool Put(TKey key, TValue value, bool replaces, out TValue result)', put),
    observed('int Count', 'How many pairs it holds, for now.', (self: ConcurrentDictionaryObject) => self.table.count),
    observed(
      'bool IsEmpty',
      'Whether it is empty, for now.',
      (self: ConcurrentDictionaryObject) => self.table.count === 0,
    ),
    member(
      `public TValue this[TKey key] { get => TryGetValue(key, out TValue value) ? value : throw ${keyNotFound}; set => Put(key, value, true, out _); }`,
      'The value of a key. Reading it and then setting it is two steps.',
    ),
    member('public bool TryGetValue(TKey key, out TValue value)', 'Looks a key up without throwing.', lookUp(false)),
    member('public bool ContainsKey(TKey key) => TryGetValue(key, out _);', 'Whether it holds the key, for now.'),
    member(
      'public bool TryAdd(TKey key, TValue value) => Put(key, value, false, out _);',
      'Adds a key, unless it holds it already.',
    ),
    member('public bool TryRemove(TKey key, out TValue value)', 'Removes a key and gives its value.', lookUp(true)),
    member(
      `public bool TryRemove(${pair} item)`,
      'Removes a key if it has this value.',
      function* (call: Call, self: ConcurrentDictionaryObject, item: StructValue): Routine {
        const node = yield* findHolding(call, self, item.fields[0], item.fields[1]);
        if (node) self.table.remove(node);
        return node !== undefined;
      },
    ),
    member(
      'public bool TryUpdate(TKey key, TValue newValue, TValue comparisonValue)',
      'Replaces a value if it is still the one expected.',
      function* (call: Call, self: ConcurrentDictionaryObject, key: Value, value: Value, expected: Value): Routine {
        const node = yield* findHolding(call, self, key, expected);
        if (node) node.value = value;
        return node !== undefined;
      },
    ),
    member(
      'public TValue GetOrAdd(TKey key, TValue value) { Put(key, value, false, out value); return value; }',
      'The value of a key, added if need be.',
    ),
    member(
      'public TValue AddOrUpdate(TKey key, TValue addValue, Func<TKey, TValue, TValue> updateValueFactory) => AddOrUpdate(key, (Func<TKey, TValue>)(_ => addValue), updateValueFactory);',
      `Adds a key or updates its value. ${outsideLock}`,
    ),
    ...withFactories,
    member(
      'public void Clear()',
      'Removes every pair.',
      function* ({ runtime }: Call, self: ConcurrentDictionaryObject): Routine<void> {
        yield* runtime.sync(self);
        self.table.clear();
      },
    ),
    member(
      `public ${pair}[] ToArray()`,
      'A snapshot of the pairs.',
      function* (call: Call, self: ConcurrentDictionaryObject): Routine {
        const { vm, runtime, typeArguments } = call;
        yield* runtime.sync(self, 'read');
        vm.charge(self.table.buckets.length);
        return vm.newArray(
          pairType(vm, typeArguments),
          self.table.nodes.map((node) => pairOf(call, node)),
        );
      },
    ),
    ...['Key', 'Value'].map((part) =>
      member(
        `public ICollection<T${part}> ${part}s => new ReadOnlyCollection<T${part}>(Array.ConvertAll(ToArray(), item => item.${part}));`,
        'A snapshot.',
      ),
    ),
    hidden(`private bool Advance(TablePass pass, out ${pair} current)`, advance),
    member(
      `public IEnumerator<${pair}> GetEnumerator() { for (var pass = new TablePass(); Advance(pass, out var current); ) yield return current; }`,
      'Starts a pass that tolerates changes, and may see them.',
    ),
    untypedEnumerator,
    hidden(`void IDictionary<TKey, TValue>.Add(TKey key, TValue value) {
      if (!TryAdd(key, value)) throw new ArgumentException("The key already existed in the dictionary.");
    }`),
    hidden('bool IDictionary<TKey, TValue>.Remove(TKey key) => TryRemove(key, out _);'),
    ...pairCollection,
  ],
  { allocate: (type) => new ConcurrentDictionaryObject(type) },
);

export const concurrentDictionaryTypes: readonly NativeType[] = [
  dictionary,
  defineType(concurrent, 'internal sealed class TablePass', '', [hidden('public TablePass()', () => {})], {
    allocate: (type) => new PassObject(type),
  }),
];
