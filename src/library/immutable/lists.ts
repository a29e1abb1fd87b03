/** Each change copies the items, where .NET shares a tree: the results are the same, and only the cost differs. */
import { refusingChanges } from '../collections/collection-object';
import { untypedEnumerator } from '../collections/enumerator';
import { defineType, hidden, type LibraryMember, member, type NativeType } from '../declare';

export const immutable = 'System.Collections.Immutable';

const changes: readonly (readonly [head: string, change: string, doc: string])[] = [
  ['Add(T item)', 'copy.Add(item)', 'with an item at the end'],
  ['AddRange(IEnumerable<T> items)', 'copy.AddRange(items)', 'with more items at the end'],
  ['Insert(int index, T item)', 'copy.Insert(Checked(index, 1), item)', 'with an item put in'],
  ['Remove(T item)', 'copy.Remove(item)', 'without the first equal item'],
  ['RemoveAt(int index)', 'copy.RemoveAt(Checked(index, 0))', 'without the item at an index'],
  ['RemoveAll(Predicate<T> match)', 'copy.RemoveAll(match)', 'without the items that match'],
  ['SetItem(int index, T item)', 'copy[Checked(index, 0)] = item', 'with one item replaced'],
  ['Sort()', 'copy.Sort()', 'in sorted order'],
  ['Sort(Comparison<T> comparison)', 'copy.Sort(comparison)', 'in sorted order'],
];

function listMembers(name: string): LibraryMember[] {
  const self = `${name}<T>`;
  return [
    hidden('private readonly T[] _items'),
    hidden(`internal ${name}(T[] items) { _items = items; }`),
    hidden(
      'private int Checked(int index, int extra) => index >= 0 && index < _items.Length + extra ? index : throw new ArgumentOutOfRangeException("index");',
    ),
    member(`public static readonly ${self} Empty = new ${self}(new T[0]);`, 'The one with no items.'),
    member('public bool IsEmpty => _items.Length == 0;', 'Whether it has no items.'),
    member('public bool Contains(T item) => IndexOf(item) >= 0;', 'Whether it holds an equal item.'),
    member('public int IndexOf(T item) => Array.IndexOf(_items, item);', 'The index of the first equal item, or -1.'),
    member(
      'public void CopyTo(T[] array, int arrayIndex) => _items.CopyTo(array, arrayIndex);',
      'Copies the items into an array.',
    ),
    member(`public ${self} Clear() => Empty;`, 'One with no items.'),
    ...changes.map(([head, change, doc]) => {
      // A change that changes nothing gives the same instance back.
      const unchanged = /^(Remove|AddRange)/.test(head) ? 'copy.Count == _items.Length ? this : ' : '';
      return member(
        `public ${self} ${head} { var copy = new List<T>(_items); ${change}; return ${unchanged}new ${self}(copy.ToArray()); }`,
        `A copy ${doc}.`,
      );
    }),
    member(
      'public IEnumerator<T> GetEnumerator() => ((IEnumerable<T>)_items).GetEnumerator();',
      'Starts a pass over the items.',
    ),
    untypedEnumerator,
    hidden('T IList<T>.this[int index] { get => this[index]; set => throw new NotSupportedException(); }'),
    ...refusingChanges('T', 'Specified method is not supported.', 'IList'),
  ];
}

/** The static class that goes with a collection. `from` turns `items` into one. */
export function factory(name: string, from: string, extra: readonly LibraryMember[] = []): NativeType {
  const self = `${name}<T>`;
  return defineType(immutable, `public static class ${name}`, `Makes an ${self}.`, [
    member(`public static ${self} Create<T>(params T[] items) => CreateRange<T>(items);`, 'One with these items.'),
    member(`public static ${self} CreateRange<T>(IEnumerable<T> items) => ${from};`, 'One with these items.'),
    ...extra,
  ]);
}

export function conversion(name: string): LibraryMember {
  return member(
    `public static ${name}<T> To${name}<T>(this IEnumerable<T> source) => CreateRange(source);`,
    'One with these items.',
  );
}

const list = defineType(
  immutable,
  'public sealed class ImmutableList<T> : IList<T>, IReadOnlyList<T>',
  'A list that never changes.',
  [
    ...listMembers('ImmutableList'),
    member('public int Count => _items.Length;', 'How many items it holds.'),
    member('public T this[int index] => _items[Checked(index, 0)];', 'The item at an index.'),
    member(
      'public void ForEach(Action<T> action) => Array.ForEach(_items, action);',
      'Calls an action with each item.',
    ),
    member(
      'public ImmutableList<T> Reverse() => new ImmutableList<T>(Enumerable.ToArray(Enumerable.Reverse(this)));',
      'A copy in reverse order.',
    ),
  ],
);

const array = defineType(
  immutable,
  'public readonly struct ImmutableArray<T> : IList<T>, IReadOnlyList<T>',
  'An array that never changes.',
  [
    ...listMembers('ImmutableArray'),
    member('public int Length => _items.Length;', 'How many items it holds.'),
    member('public bool IsDefault => _items == null;', 'Whether it was never given an array.'),
    member(
      'public bool IsDefaultOrEmpty => _items == null || _items.Length == 0;',
      'Whether it has no array or no items.',
    ),
    member('public T this[int index] => _items[index];', 'The item at an index.'),
    member(
      'public override bool Equals(object obj) => obj is ImmutableArray<T> other && _items == other._items;',
      'Whether they wrap the same array.',
    ),
    member('public override int GetHashCode() => _items == null ? 0 : _items.GetHashCode();', 'That of its array.'),
    hidden('int ICollection<T>.Count => Length;'),
    hidden('int IReadOnlyCollection<T>.Count => Length;'),
  ],
);

const isEmpty = 'throw new InvalidOperationException("This operation does not apply to an empty instance.")';

const stack = defineType(
  immutable,
  'public sealed class ImmutableStack<T> : IEnumerable<T>',
  'A stack that never changes.',
  [
    hidden('private readonly T _top'),
    hidden('private readonly ImmutableStack<T> _rest'),
    hidden('private ImmutableStack(T top, ImmutableStack<T> rest) { _top = top; _rest = rest; }'),
    member(
      'public static ImmutableStack<T> Empty { get; } = new ImmutableStack<T>(default, null);',
      'The one with no items.',
    ),
    member('public bool IsEmpty => _rest == null;', 'Whether it has no items.'),
    member(
      'public ImmutableStack<T> Push(T value) => new ImmutableStack<T>(value, this);',
      'A copy with an item on top.',
    ),
    member(`public T Peek() => IsEmpty ? ${isEmpty} : _top;`, 'The top item.'),
    member(`public ImmutableStack<T> Pop() => _rest ?? ${isEmpty};`, 'A copy without the top item.'),
    member(
      'public ImmutableStack<T> Pop(out T value) { value = Peek(); return _rest; }',
      'A copy without the top item, and that item.',
    ),
    member('public ImmutableStack<T> Clear() => Empty;', 'One with no items.'),
    member(
      'public IEnumerator<T> GetEnumerator() { for (var link = this; !link.IsEmpty; link = link._rest) yield return link._top; }',
      'Starts a pass from the top down.',
    ),
    untypedEnumerator,
  ],
);

const queue = defineType(
  immutable,
  'public sealed class ImmutableQueue<T> : IEnumerable<T>',
  'A queue that never changes.',
  [
    hidden('private readonly ImmutableList<T> _items'),
    hidden('internal ImmutableQueue(ImmutableList<T> items) { _items = items; }'),
    member(
      'public static ImmutableQueue<T> Empty { get; } = new ImmutableQueue<T>(ImmutableList<T>.Empty);',
      'The one with no items.',
    ),
    member('public bool IsEmpty => _items.IsEmpty;', 'Whether it has no items.'),
    member(
      'public ImmutableQueue<T> Enqueue(T value) => new ImmutableQueue<T>(_items.Add(value));',
      'A copy with an item at the back.',
    ),
    member(`public T Peek() => IsEmpty ? ${isEmpty} : _items[0];`, 'The front item.'),
    member('public ImmutableQueue<T> Dequeue() => Dequeue(out _);', 'A copy without the front item.'),
    member(
      'public ImmutableQueue<T> Dequeue(out T value) { value = Peek(); return new ImmutableQueue<T>(_items.RemoveAt(0)); }',
      'A copy without the front item, and that item.',
    ),
    member('public IEnumerator<T> GetEnumerator() => _items.GetEnumerator();', 'Starts a pass from the front.'),
    untypedEnumerator,
  ],
);

export const listTypes: readonly NativeType[] = [
  list,
  array,
  stack,
  queue,
  ...['ImmutableList', 'ImmutableArray'].map((name) =>
    factory(name, `${name}<T>.Empty.AddRange(items)`, [conversion(name)]),
  ),
  factory('ImmutableStack', 'Enumerable.Aggregate(items, ImmutableStack<T>.Empty, (stack, item) => stack.Push(item))'),
  factory('ImmutableQueue', 'new ImmutableQueue<T>(ImmutableList.CreateRange(items))'),
];
