import type { NamedType } from '../../compiler/symbols/types';
import { ObjectValue, type Value } from '../../vm/values';
import { type Call, defineType, hidden, type LibraryMember, member, type NativeType } from '../declare';
import { invalidOperation, required } from '../errors';
import { CollectionObject, generic, reader, untypedCollection, writer, writing } from './collection-object';
import { defineEnumerator, enumerable, type Walk, walkOf } from './enumerator';

class LinkedListObject extends CollectionObject {
  first: NodeObject | null = null;
  last: NodeObject | null = null;
  count = 0;

  /** Makes the two adjacent; null stands for an end of the list. */
  join(before: NodeObject | null, after: NodeObject | null): void {
    if (before) before.next = after;
    else this.first = after;
    if (after) after.previous = before;
    else this.last = before;
    this.version++;
  }
}

class NodeObject extends ObjectValue {
  list: LinkedListObject | null = null;
  previous: NodeObject | null = null;
  next: NodeObject | null = null;
}

function insert({ vm }: Call, self: LinkedListObject, before: NodeObject | null, given: NodeObject | null): NodeObject {
  const node = required(vm, given, 'node');
  if (node.list) throw invalidOperation(vm, 'The LinkedList node already belongs to a LinkedList.');
  vm.checkLength(++self.count);
  node.list = self;
  self.join(node, before ? before.next : self.first);
  self.join(before, node);
  return node;
}

function own({ vm }: Call, self: LinkedListObject, given: NodeObject | null): NodeObject {
  const node = required(vm, given, 'node');
  if (node.list !== self) throw invalidOperation(vm, 'The LinkedList node does not belong to current LinkedList.');
  return node;
}

function remove(call: Call, self: LinkedListObject, given: NodeObject | null): void {
  const node = own(call, self, given);
  self.join(node.previous, node.next);
  self.count--;
  node.list = null;
  node.previous = null;
  node.next = null;
}

/** The nodes are listed as they are reached, so that looking at the first few of a long list stays cheap. */
function walk(self: LinkedListObject, { vm }: Call): Walk {
  const reached: NodeObject[] = [];
  const at = (position: number): Value => {
    reached[position] ??= (position === 0 ? self.first : reached[position - 1].next) as NodeObject;
    return vm.getField(reached[position], 'Value');
  };
  return { ...walkOf(self, () => self.count, at), hasOwnWording: true };
}

const node = 'LinkedListNode<T>';

function adders(name: string, place: string, before: string, doc: string): LibraryMember[] {
  return [
    member(`public ${node} ${name}(${place}T value) => Insert(${before}, new ${node}(value));`, doc),
    member(
      `public void ${name}(${place}${node} ${place ? 'newNode' : 'node'}) => Insert(${before}, ${place ? 'newNode' : 'node'});`,
      doc,
    ),
  ];
}

function finder(name: string, start: string, step: string, doc: string): LibraryMember {
  return member(
    `public ${node} ${name}(T value) {
      var node = ${start};
      while (node != null && !EqualityComparer<T>.Default.Equals(node.Value, value)) node = node.${step};
      return node;
    }`,
    doc,
  );
}

const empty = 'throw new InvalidOperationException("The LinkedList is empty.")';

export const linkedListTypes: readonly NativeType[] = [
  defineType(
    generic,
    'public sealed class LinkedListNode<T>',
    'One link of a LinkedList.',
    [
      member('public LinkedListNode(T value) { Value = value; }', 'Makes a node that is in no list.'),
      member('public T Value { get; set; }', 'Its item.'),
      member('public LinkedList<T> List { get; }', 'The list that it is in.', (_: Call, self: NodeObject) => self.list),
      member(`public ${node} Next { get; }`, 'The node after it.', (_: Call, self: NodeObject) => self.next),
      member(`public ${node} Previous { get; }`, 'The node before it.', (_: Call, self: NodeObject) => self.previous),
    ],
    { allocate: (type: NamedType) => new NodeObject(type) },
  ),
  defineType(
    generic,
    'public class LinkedList<T> : ICollection<T>, IReadOnlyCollection<T>, ICollection',
    'A doubly linked list. Not thread-safe.',
    [
      member('public LinkedList()', 'Makes an empty list.', () => {}),
      member(
        `public LinkedList(IEnumerable<T> collection) {
          foreach (T item in collection ?? throw new ArgumentNullException("collection")) AddLast(item);
        }`,
        'Makes a list of the given items.',
      ),
      reader('public int Count { get; }', 'How many items it holds.', (_: Call, self: LinkedListObject) => self.count),
      reader(
        `public ${node} First { get; }`,
        'The first node, or null.',
        (_: Call, self: LinkedListObject) => self.first,
      ),
      reader(`public ${node} Last { get; }`, 'The last node, or null.', (_: Call, self: LinkedListObject) => self.last),
      hidden(`private ${node} Insert(${node} before, ${node} node)`, writing(insert)),
      hidden(`private ${node} Own(${node} node)`, own),
      ...adders('AddFirst', '', 'null', 'Adds at the start.'),
      ...adders('AddLast', '', 'Last', 'Adds at the end.'),
      ...adders('AddAfter', `${node} node, `, 'Own(node)', 'Adds after a node.'),
      ...adders('AddBefore', `${node} node, `, 'Own(node).Previous', 'Adds before a node.'),
      writer(`public void Remove(${node} node)`, 'Removes a node.', remove),
      member(
        'public bool Remove(T value) { var node = Find(value); if (node != null) Remove(node); return node != null; }',
        'Removes the first equal item.',
      ),
      member(`public void RemoveFirst() => Remove(First ?? ${empty});`, 'Removes the first node.'),
      member(`public void RemoveLast() => Remove(Last ?? ${empty});`, 'Removes the last node.'),
      member('public void Clear() { while (Count > 0) RemoveLast(); }', 'Removes every item.'),
      finder('Find', 'First', 'Next', 'The first node with an equal item, or null.'),
      finder('FindLast', 'Last', 'Previous', 'The last node with an equal item, or null.'),
      member('public bool Contains(T value) => Find(value) != null;', 'Whether it holds an equal item.'),
      member(
        'public void CopyTo(T[] array, int index) => new List<T>(this).CopyTo(array, index);',
        'Copies the items into an array.',
      ),
      hidden('bool ICollection<T>.IsReadOnly => false;'),
      hidden('void ICollection<T>.Add(T item) => AddLast(item);'),
      ...untypedCollection,
      ...enumerable('T', walk),
    ],
    { allocate: (type) => new LinkedListObject(type), nested: [defineEnumerator('T')] },
  ),
];
