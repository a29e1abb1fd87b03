import type { Machine } from '../../vm/machine';
import type { Ref, Value } from '../../vm/values';
import { type Call, defineType, type LibraryMember, member, type NativeType } from '../declare';
import { invalidOperation, nonNegative } from '../errors';
import {
  CollectionObject,
  copyTo,
  generic,
  noRoomMessages,
  reader,
  untypedCollection,
  writer,
} from './collection-object';
import { defineEnumerator, enumerable, walkOf } from './enumerator';
import { contains } from './search';

/** Items that go in at one end, and come out at that end or at the other. */
export class LineObject extends CollectionObject {
  private items: Value[] = [];
  /** How many places at the start of `items` were given up. */
  private head = 0;
  newestFirst = false;

  get count(): number {
    return this.items.length - this.head;
  }

  /** Counting in the order in which they would come out. */
  at(position: number): Value {
    return this.items[this.newestFirst ? this.items.length - 1 - position : this.head + position];
  }

  toItems(vm: Machine): Value[] {
    vm.charge(this.count);
    return Array.from({ length: this.count }, (_, position) => this.at(position));
  }

  put(vm: Machine, item: Value): void {
    vm.checkLength(this.count + 1);
    this.items.push(item);
    this.version++;
  }

  take(newest = this.newestFirst): Value {
    const item = this.items[newest ? this.items.length - 1 : this.head];
    if (newest) this.items.pop();
    else if (++this.head * 2 > this.items.length) {
      this.items = this.items.slice(this.head);
      this.head = 0;
    }
    this.version++;
    return item;
  }

  clear(): void {
    this.items = [];
    this.head = 0;
    this.version++;
  }
}

function allocateLine(newestFirst: boolean): NonNullable<NativeType['allocate']> {
  return (type) => Object.assign(new LineObject(type), { newestFirst });
}

function tryTake({ vm, typeArguments }: Call, self: LineObject, result: Ref): boolean {
  const found = self.count > 0;
  result.set(found ? self.take() : vm.defaultOf(typeArguments[0]));
  return found;
}

function tryPeek({ vm, typeArguments }: Call, self: LineObject, result: Ref): boolean {
  result.set(self.count > 0 ? self.at(0) : vm.defaultOf(typeArguments[0]));
  return self.count > 0;
}

function lineMembers(name: 'Queue' | 'Stack', put: string, take: string): LibraryMember[] {
  const occupied = (vm: Machine, self: LineObject): LineObject => {
    if (self.count === 0) throw invalidOperation(vm, `${name} empty.`);
    return self;
  };
  return [
    member(`public ${name}()`, 'Makes an empty one.', () => {}),
    member(
      `public ${name}(int capacity)`,
      'Makes an empty one with room.',
      ({ vm }: Call, _: Value, capacity: number) => {
        nonNegative(vm, capacity, 'capacity');
      },
    ),
    member(
      `public ${name}(IEnumerable<T> collection) {
        foreach (T item in collection ?? throw new ArgumentNullException("collection")) ${put}(item);
      }`,
      'Makes one of the given items.',
    ),
    reader('public int Count { get; }', 'How many items it holds.', (_: Call, self: LineObject) => self.count),
    writer(`public void ${put}(T item)`, 'Adds an item.', ({ vm }: Call, self: LineObject, item: Value) =>
      self.put(vm, item),
    ),
    writer(`public T ${take}()`, 'Takes the next item out.', ({ vm }: Call, self: LineObject) =>
      occupied(vm, self).take(),
    ),
    writer(`public bool Try${take}(out T result)`, 'Takes the next item out, if there is one.', tryTake),
    reader('public T Peek()', 'The next item, left in place.', ({ vm }: Call, self: LineObject) =>
      occupied(vm, self).at(0),
    ),
    reader('public bool TryPeek(out T result)', 'The next item, if there is one.', tryPeek),
    writer('public void Clear()', 'Removes every item.', (_: Call, self: LineObject) => self.clear()),
    reader(
      'public bool Contains(T item)',
      'Whether it holds an equal item.',
      ({ vm, typeArguments }: Call, self: LineObject, item: Value) =>
        contains(vm, self.toItems(vm), item, typeArguments[0]),
    ),
    reader(
      'public T[] ToArray()',
      'The items, in the order they would come out.',
      ({ vm, typeArguments }: Call, self: LineObject) => vm.newArray(typeArguments[0], self.toItems(vm)),
    ),
    member('public void TrimExcess() { }', 'Gives up spare room.'),
    copyTo('T', (self: LineObject, { vm }) => self.toItems(vm), noRoomMessages.forRange),
    ...untypedCollection,
    ...enumerable('T', (self: LineObject) => ({
      ...walkOf(
        self,
        () => self.count,
        (position) => self.at(position),
      ),
      hasOwnWording: name === 'Stack',
    })),
  ];
}

export const queueAndStackTypes: readonly NativeType[] = [
  defineType(
    generic,
    'public class Queue<T> : IReadOnlyCollection<T>, ICollection',
    'First in, first out. Not thread-safe.',
    lineMembers('Queue', 'Enqueue', 'Dequeue'),
    { allocate: allocateLine(false), nested: [defineEnumerator('T')] },
  ),
  defineType(
    generic,
    'public class Stack<T> : IReadOnlyCollection<T>, ICollection',
    'Last in, first out. Not thread-safe.',
    lineMembers('Stack', 'Push', 'Pop'),
    { allocate: allocateLine(true), nested: [defineEnumerator('T')] },
  ),
];
