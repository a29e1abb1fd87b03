import { throwIfCanceled } from '../../runtime/cancellation';
import type { Routine } from '../../vm/routine';
import type { Ref, Value } from '../../vm/values';
import { type Call, defineType, hidden, member } from '../declare';
import { invalidOperation, positive, required, unsupported } from '../errors';
import { type Arguments, instanceBody, tokenParameter } from '../tasks/arguments';
import { concurrent, deliver, Store, snapshots } from './concurrent-stores';
import { blockInTime, dispose, observed, Primitive } from './waiting';

class BlockingCollectionObject extends Primitive {
  declare store: Store;
  capacity = -1;
  isAddingCompleted = false;
}

function construct({ vm }: Call, self: BlockingCollectionObject, collection: Value, capacity?: number): void {
  if (capacity !== undefined) self.capacity = positive(vm, capacity, 'boundedCapacity');
  const store = required(vm, collection, 'collection');
  if (!(store instanceof Store)) throw unsupported('a BlockingCollection over a collection of your own');
  self.store = store;
}

/** `Add` and `Take` wait for ever unless told otherwise; `TryAdd` and `TryTake` do not wait at all. */
function timeoutOf({ method }: Call, args: Arguments): number {
  const isTimed = method.parameters.some(({ name }) => /timeout/i.test(name));
  return method.definition.name.startsWith('Try') && !isTimed ? 0 : args.timeout();
}

function* add(call: Call, self: BlockingCollectionObject, args: Arguments): Routine<boolean> {
  const { vm, runtime } = call;
  const { token } = args;
  const timeoutMs = timeoutOf(call, args);
  yield* throwIfCanceled(runtime, token);
  yield* self.begin(call, 'read');
  if (self.isAddingCompleted)
    throw invalidOperation(vm, 'The collection has been marked as complete with regards to additions.');
  const until = (): boolean => self.isAddingCompleted || self.capacity < 0 || self.store.count < self.capacity;
  const wait = { on: self, call: 'BlockingCollection.Add', waitsFor: 'room in the BlockingCollection, which is full' };
  if (!(yield* blockInTime(runtime, { ...wait, timeoutMs, token, until }))) return false;
  if (self.isAddingCompleted)
    throw invalidOperation(vm, 'CompleteAdding may not be used concurrently with additions to the collection.');
  self.store.put(call, args.get('item') ?? null);
  runtime.wake(self);
  return true;
}

function* tryTake(call: Call, self: BlockingCollectionObject, args: Arguments): Routine<boolean> {
  const { runtime } = call;
  const { token } = args;
  const timeoutMs = timeoutOf(call, args);
  self.checkNotDisposed(call);
  yield* throwIfCanceled(runtime, token);
  const until = (): boolean => self.isAddingCompleted || self.store.count > 0;
  const wait = {
    on: self,
    call: 'BlockingCollection.Take',
    waitsFor: 'the BlockingCollection to get an item, or CompleteAdding to be called',
  };
  yield* blockInTime(runtime, { ...wait, timeoutMs, token, until });
  const item = self.store.next(call, true);
  if (item !== undefined && self.capacity > 0) runtime.wake(self);
  return deliver(call, item, args.at<Ref>(0));
}

const inner = 'IProducerConsumerCollection<T> collection';

export const blockingCollectionType = defineType(
  concurrent,
  'public class BlockingCollection<T> : IReadOnlyCollection<T>, ICollection, IDisposable',
  'A queue that blocks its consumers while it is empty, and its producers while it is full.',
  [
    member('public BlockingCollection() : this(new ConcurrentQueue<T>()) { }', 'Makes one that always has room.'),
    member(
      'public BlockingCollection(int boundedCapacity) : this(new ConcurrentQueue<T>(), boundedCapacity) { }',
      'Makes one of limited size.',
    ),
    member(`public BlockingCollection(${inner})`, 'Makes one over another collection.', construct),
    member(`public BlockingCollection(${inner}, int boundedCapacity)`, 'The same, of limited size.', construct),
    observed('int Count', 'How many items it holds, for now.', (self: BlockingCollectionObject) => self.store.count),
    observed('int BoundedCapacity', 'How many items fit, or -1.', (self: BlockingCollectionObject) => self.capacity),
    observed(
      'bool IsAddingCompleted',
      'Whether CompleteAdding was called.',
      (self: BlockingCollectionObject) => self.isAddingCompleted,
    ),
    observed(
      'bool IsCompleted',
      'Whether it was, and it is empty.',
      (self: BlockingCollectionObject) => self.isAddingCompleted && self.store.count === 0,
    ),
    member('public void Add(T item)', 'Adds an item, blocking while it is full.', instanceBody(add)),
    member(`public void Add(T item, ${tokenParameter})`, 'Adds an item, blocking while it is full.', instanceBody(add)),
    ...['', ', int millisecondsTimeout', ', TimeSpan timeout', `, int millisecondsTimeout, ${tokenParameter}`].flatMap(
      (parameters) => [
        member(`public bool TryAdd(T item${parameters})`, 'Adds an item if there is room in time.', instanceBody(add)),
        member(
          `public bool TryTake(out T item${parameters})`,
          'Takes an item if there is one in time.',
          instanceBody(tryTake),
        ),
      ],
    ),
    member('public T Take() => Take(CancellationToken.None);', 'Takes an item, blocking while it is empty.'),
    member(
      `public T Take(${tokenParameter}) => TryTake(out T item, -1, cancellationToken) ? item
        : throw new InvalidOperationException("The collection argument is empty and has been marked as complete with regards to additions.");`,
      'Takes an item, blocking while it is empty.',
    ),
    member(
      'public IEnumerable<T> GetConsumingEnumerable() => GetConsumingEnumerable(CancellationToken.None);',
      'Takes items until it is completed and empty.',
    ),
    member(
      `public IEnumerable<T> GetConsumingEnumerable(${tokenParameter}) {
        while (!IsCompleted && TryTake(out T item, -1, cancellationToken)) yield return item;
      }`,
      'Takes items until it is completed and empty.',
    ),
    member(
      'public void CompleteAdding()',
      'Says that no more will come.',
      function* (call: Call, self: BlockingCollectionObject): Routine<void> {
        yield* self.begin(call);
        self.isAddingCompleted = true;
        call.runtime.wake(self);
      },
    ),
    member(
      'public T[] ToArray()',
      'A snapshot of the items.',
      function* (call: Call, self: BlockingCollectionObject): Routine {
        yield* self.begin(call, 'read');
        return call.vm.newArray(call.typeArguments[0], self.store.toItems(call));
      },
    ),
    ...snapshots.filter(({ signature }) => !signature.includes('GetEnumerator')),
    hidden('IEnumerator<T> IEnumerable<T>.GetEnumerator() => ((IEnumerable<T>)ToArray()).GetEnumerator();'),
    hidden('IEnumerator IEnumerable.GetEnumerator() => ToArray().GetEnumerator();'),
    dispose,
  ],
  { allocate: (type) => new BlockingCollectionObject(type) },
);
