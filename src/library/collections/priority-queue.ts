import type { Routine } from '../../vm/routine';
import type { Ref, Value } from '../../vm/values';
import { type Call, defineType, hidden, member } from '../declare';
import { CollectionObject, generic, reader, writer, writing } from './collection-object';
import { comparerOrdering } from './comparers';

/** .NET's heap gives each node four children, which decides the order of equal priorities (collections/priority-queue-ties). */
const arity = 4;

interface HeapNode {
  readonly element: Value;
  readonly priority: Value;
}

class HeapObject extends CollectionObject {
  nodes: HeapNode[] = [];
  comparer: Value = null;
}

function* enqueue({ vm, typeArguments }: Call, self: HeapObject, element: Value, priority: Value): Routine<void> {
  const order = comparerOrdering(vm, self.comparer, typeArguments[1]);
  const { nodes } = self;
  vm.checkLength(nodes.length + 1);
  let index = nodes.push({ element, priority }) - 1;
  while (index > 0) {
    const parent = Math.floor((index - 1) / arity);
    if ((yield* order(priority, nodes[parent].priority)) >= 0) break;
    [nodes[index], nodes[parent]] = [nodes[parent], nodes[index]];
    index = parent;
  }
}

function* siftDown({ vm, typeArguments }: Call, { nodes, comparer }: HeapObject, start: number): Routine<void> {
  const order = comparerOrdering(vm, comparer, typeArguments[1]);
  for (let index = start; index * arity + 1 < nodes.length; ) {
    const firstChild = index * arity + 1;
    let least = firstChild;
    for (let child = firstChild + 1; child < Math.min(firstChild + arity, nodes.length); child++) {
      if ((yield* order(nodes[child].priority, nodes[least].priority)) < 0) least = child;
    }
    if ((yield* order(nodes[index].priority, nodes[least].priority)) <= 0) return;
    [nodes[index], nodes[least]] = [nodes[least], nodes[index]];
    index = least;
  }
}

function tryPeek({ vm, typeArguments }: Call, self: HeapObject, element: Ref, priority: Ref): boolean {
  const root = self.nodes.at(0);
  element.set(root ? root.element : vm.defaultOf(typeArguments[0]));
  priority.set(root ? root.priority : vm.defaultOf(typeArguments[1]));
  return root !== undefined;
}

function* tryDequeue(call: Call, self: HeapObject, element: Ref, priority: Ref): Routine<boolean> {
  if (!tryPeek(call, self, element, priority)) return false;
  self.nodes[0] = self.nodes[self.nodes.length - 1];
  self.nodes.pop();
  yield* siftDown(call, self, 0);
  return true;
}

const items = 'IEnumerable<(TElement Element, TPriority Priority)> items';
const empty = 'throw new InvalidOperationException("Queue empty.")';

export const priorityQueueType = defineType(
  generic,
  'public class PriorityQueue<TElement, TPriority>',
  'Gives out the element of lowest priority first. Not thread-safe.',
  [
    member('public PriorityQueue()', 'Makes an empty queue.', () => {}),
    member(
      'public PriorityQueue(IComparer<TPriority> comparer)',
      'Makes one with its own order.',
      (_: Call, self: HeapObject, comparer: Value) => {
        self.comparer = comparer;
      },
    ),
    member(`public PriorityQueue(${items}) { EnqueueRange(items); }`, 'Makes a queue of the given items.'),
    reader(
      'public int Count { get; }',
      'How many elements it holds.',
      (_: Call, self: HeapObject) => self.nodes.length,
    ),
    writer('public void Enqueue(TElement element, TPriority priority)', 'Adds an element.', enqueue),
    member(
      `public void EnqueueRange(${items}) {
        if (items == null) throw new ArgumentNullException("items");
        if (Count > 0) { foreach (var item in items) Enqueue(item.Element, item.Priority); return; }
        foreach (var item in items) Append(item.Element, item.Priority);
        for (int parent = (Count - 2) >> 2; parent >= 0; parent--) SiftDown(parent);
      }`,
      'Adds several elements.',
    ),
    hidden(
      'private void Append(TElement element, TPriority priority)',
      writing(({ vm }: Call, self: HeapObject, element: Value, priority: Value) =>
        vm.checkLength(self.nodes.push({ element, priority })),
      ),
    ),
    hidden('private void SiftDown(int index)', siftDown),
    writer(
      'public bool TryDequeue(out TElement element, out TPriority priority)',
      'Takes the lowest out, if there is one.',
      tryDequeue,
    ),
    reader(
      'public bool TryPeek(out TElement element, out TPriority priority)',
      'The lowest, if there is one.',
      tryPeek,
    ),
    member(
      `public TElement Dequeue() => TryDequeue(out TElement element, out _) ? element : ${empty};`,
      'Takes the lowest out.',
    ),
    member(
      `public TElement Peek() => TryPeek(out TElement element, out _) ? element : ${empty};`,
      'The lowest, left in place.',
    ),
    writer('public void Clear()', 'Removes every element.', (_: Call, self: HeapObject) => {
      self.nodes = [];
    }),
    member(
      'public TElement DequeueEnqueue(TElement element, TPriority priority) { TElement first = Dequeue(); Enqueue(element, priority); return first; }',
      'Takes the first item, and then adds one.',
    ),
  ],
  { allocate: (type) => new HeapObject(type) },
);
