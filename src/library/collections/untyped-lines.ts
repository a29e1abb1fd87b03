/** The queue and the stack from before generics. */
import { defineType, hidden, member, type NativeType } from '../declare';

function line(name: string, add: string, take: string): NativeType {
  const empty = `throw new InvalidOperationException("${name} empty.")`;
  return defineType('System.Collections', `public class ${name} : ICollection`, `A ${name.toLowerCase()} of objects.`, [
    hidden(`private ${name}<object> _items = new ${name}<object>();`),
    hidden('private object _gate'),
    // A synchronized wrapper takes the lock. Any other must not, or it would hide a race.
    hidden('private T Use<T>(Func<T> use) { if (_gate == null) return use(); lock (_gate) return use(); }'),
    member(`public ${name}() { }`, 'Makes an empty one.'),
    member(`public ${name}(int capacity) { }`, 'Makes an empty one.'),
    member(
      `public ${name}(ICollection col) { foreach (object item in col) ${add}(item); }`,
      'Makes one of the given items.',
    ),
    member(
      `public static ${name} Synchronized(${name} ${name.toLowerCase()}) => new ${name} { _items = ${name.toLowerCase()}._items, _gate = ${name.toLowerCase()}.SyncRoot };`,
      'A view that takes a lock for each call.',
    ),
    ...[
      ['int Count => Use(() => _items.Count);', 'How many items it holds.'],
      [`void ${add}(object obj) => Use(() => { _items.${add}(obj); return 0; });`, 'Adds an item.'],
      [`object ${take}() => Use(() => _items.Count > 0 ? _items.${take}() : ${empty});`, 'Takes the next item.'],
      [`object Peek() => Use(() => _items.Count > 0 ? _items.Peek() : ${empty});`, 'The next item, left in place.'],
      ['bool Contains(object obj) => Use(() => _items.Contains(obj));', 'Whether it holds an equal item.'],
      ['void Clear() => Use(() => { _items.Clear(); return 0; });', 'Removes every item.'],
      ['object[] ToArray() => Use(() => _items.ToArray());', 'A new array of the items.'],
      ['void CopyTo(Array array, int index) => ToArray().CopyTo(array, index);', 'Copies the items into an array.'],
      ['IEnumerator GetEnumerator() => _items.GetEnumerator();', 'Starts a pass over the items.'],
      ['bool IsSynchronized => _gate != null;', 'Whether it takes a lock for each call.'],
      ['object SyncRoot => _gate ?? this;', 'An object to lock while using it.'],
    ].map(([signature, doc]) => member(`public virtual ${signature}`, doc)),
  ]);
}

export const untypedLineTypes: readonly NativeType[] = [
  line('Queue', 'Enqueue', 'Dequeue'),
  line('Stack', 'Push', 'Pop'),
];
