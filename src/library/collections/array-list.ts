import { defineType, hidden, member, type NativeType } from '../declare';

const members = [
  ['int Count => _items.Count;', 'How many items it holds.'],
  ['object this[int index] { get => _items[index]; set => _items[index] = value; }', 'The item at an index.'],
  ['bool IsFixedSize => false;', 'False.'],
  ['bool IsReadOnly => false;', 'False.'],
  ['bool IsSynchronized => false;', 'False.'],
  ['object SyncRoot => this;', 'An object to lock while using it.'],
  ['int Add(object value) { _items.Add(value); return _items.Count - 1; }', 'Appends an item and gives its index.'],
  [
    'void AddRange(ICollection c) => _items.AddRange(Enumerable.ToList(Enumerable.Cast<object>(c ?? throw new ArgumentNullException("c"))));',
    'Appends several items.',
  ],
  ['void Insert(int index, object value) => _items.Insert(index, value);', 'Puts an item in at an index.'],
  ['void Remove(object obj) => _items.Remove(obj);', 'Removes the first equal item.'],
  ['void RemoveAt(int index) => _items.RemoveAt(index);', 'Removes the item at an index.'],
  ['void Clear() => _items.Clear();', 'Removes every item.'],
  ['bool Contains(object item) => _items.Contains(item);', 'Whether it holds an equal item.'],
  ['int IndexOf(object value) => _items.IndexOf(value);', 'The index of the first equal item, or -1.'],
  ['void Reverse() => _items.Reverse();', 'Reverses it in place.'],
  ['void Sort() => _items.Sort();', 'Sorts it in place.'],
  ['object[] ToArray() => _items.ToArray();', 'A new array of the items.'],
  [
    'void CopyTo(Array array, int arrayIndex) => ((ICollection)_items).CopyTo(array, arrayIndex);',
    'Copies the items into an array.',
  ],
  ['IEnumerator GetEnumerator() => _items.GetEnumerator();', 'Starts a pass over the items.'],
];

/** The same member, as one that holds the wrapped list's lock while it passes the call on. */
function locked(signature: string): string {
  const [head, type, name, parameters] = /^(\S+) (\w+)(?:\((.*?)\))?/.exec(signature) ?? [];
  const args = parameters === undefined ? '' : `(${parameters.replace(/\w+ (?=\w)/g, '')})`;
  const body = `{ lock (SyncRoot) ${type === 'void' ? '' : 'return'} _list.${name}${args}; }`;
  return `public override ${head} ${args ? body : `{ get ${body} }`}`;
}

export const arrayListTypes: readonly NativeType[] = [
  defineType('System.Collections', 'public class ArrayList : IList', 'A growable list of objects. Not thread-safe.', [
    hidden('private readonly List<object> _items = new List<object>();'),
    member('public ArrayList() { }', 'Makes an empty list.'),
    member('public ArrayList(int capacity) { }', 'Makes an empty list.'),
    member('public ArrayList(ICollection c) { AddRange(c); }', 'Makes a list of the given items.'),
    member(
      'public static ArrayList Synchronized(ArrayList list) => new SyncArrayList(list ?? throw new ArgumentNullException("list"));',
      'A view that takes a lock for each call.',
    ),
    ...members.map(([signature, doc]) => member(`public virtual ${signature}`, doc)),
  ]),
  defineType('System.Collections', 'internal sealed class SyncArrayList : ArrayList', '', [
    hidden('private readonly ArrayList _list'),
    hidden('public SyncArrayList(ArrayList list) { _list = list; }'),
    hidden('public override bool IsSynchronized => true;'),
    hidden('public override object SyncRoot => _list.SyncRoot;'),
    hidden(
      'public override object this[int index] { get { lock (SyncRoot) return _list[index]; } set { lock (SyncRoot) _list[index] = value; } }',
    ),
    ...members
      .filter(([signature]) => !/^\S+ (this|IsSynchronized|SyncRoot)/.test(signature))
      .map(([signature]) => hidden(locked(signature))),
  ]),
];
