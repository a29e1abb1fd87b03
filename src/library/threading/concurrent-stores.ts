/** `ConcurrentQueue`, `ConcurrentStack` and `ConcurrentBag`. */
import type { SimThread } from '../../runtime/thread';
import type { Routine } from '../../vm/routine';
import { type ArrayValue, ObjectValue, type Ref, type Value } from '../../vm/values';
import { untypedCollection } from '../collections/collection-object';
import { untypedEnumerator } from '../collections/enumerator';
import { LineObject } from '../collections/queue-and-stack';
import { type Body, type Call, defineType, hidden, type LibraryMember, member, type NativeType } from '../declare';
import { required } from '../errors';
import { observed } from './waiting';

export const concurrent = 'System.Collections.Concurrent';

export abstract class Store extends ObjectValue {
  /** The lines that hold its items, in the order in which they are listed. */
  protected lines: LineObject[] = [];

  get count(): number {
    return this.lines.reduce((total, line) => total + line.count, 0);
  }

  abstract put(call: Call, item: Value): void;

  /** Undefined if it is empty. */
  abstract next(call: Call, removes: boolean): Value | undefined;

  toItems({ vm }: Call): Value[] {
    return this.lines.flatMap((line) => line.toItems(vm));
  }

  clear(): void {
    for (const line of this.lines) line.clear();
  }
}

class SingleLineStore extends Store {
  withLine(newestFirst: boolean): this {
    this.lines = [Object.assign(new LineObject(this.type), { newestFirst })];
    return this;
  }

  put({ vm }: Call, item: Value): void {
    this.lines[0].put(vm, item);
  }

  next(_: Call, removes: boolean): Value | undefined {
    const [line] = this.lines;
    if (line.count === 0) return undefined;
    return removes ? line.take() : line.at(0);
  }
}

/** Each thread has a line. It takes its own newest item, or else another thread's oldest (threading/concurrent-members). */
class BagStore extends Store {
  private readonly byThread = new Map<SimThread, LineObject>();

  put({ vm, runtime }: Call, item: Value): void {
    const thread = runtime.observeThread();
    let line = this.byThread.get(thread);
    if (!line) {
      line = Object.assign(new LineObject(this.type), { newestFirst: true });
      this.byThread.set(thread, line);
      this.lines.unshift(line);
    }
    line.put(vm, item);
  }

  next({ runtime }: Call, removes: boolean): Value | undefined {
    const own = this.byThread.get(runtime.observeThread());
    const start = own ? this.lines.indexOf(own) : 0;
    const line = [...this.lines.slice(start), ...this.lines].find(({ count }) => count > 0);
    if (!line) return undefined;
    return removes ? line.take(line === own) : line.at(line === own ? 0 : line.count - 1);
  }
}

export function deliver({ vm, typeArguments }: Call, item: Value | undefined, variable: Ref): boolean {
  variable.set(item === undefined ? vm.defaultOf(typeArguments[0]) : item);
  return item !== undefined;
}

function next(removes: boolean): Body {
  return function* (call: Call, self: Store, result: Ref): Routine {
    const { runtime } = call;
    yield* runtime.sync(self, 'read');
    if (removes && self.count > 0) {
      runtime.scheduler.touch(self, 'write');
      runtime.scheduler.chargeFor('write');
      runtime.release(self);
    }
    return deliver(call, self.next(call, removes), result);
  };
}

function* put(call: Call, self: Store, item: Value): Routine<void> {
  yield* call.runtime.sync(self);
  self.put(call, item);
}

/** Enumeration and copying, for a collection whose `ToArray` takes a snapshot. */
export const snapshots: readonly LibraryMember[] = [
  member(
    'public IEnumerator<T> GetEnumerator() => ((IEnumerable<T>)ToArray()).GetEnumerator();',
    'Starts a pass over a snapshot.',
  ),
  untypedEnumerator,
  member(
    'public void CopyTo(T[] array, int index) => ToArray().CopyTo(array, index);',
    'Copies a snapshot into an array.',
  ),
  ...untypedCollection,
];

function defineStore(
  name: string,
  doc: string,
  [add, take]: string[],
  allocate: NativeType['allocate'],
  extra: LibraryMember[] = [],
): NativeType {
  return defineType(
    concurrent,
    `public class ${name}<T> : IProducerConsumerCollection<T>, IReadOnlyCollection<T>`,
    doc,
    [
      member(`public ${name}()`, 'Makes an empty one.', () => {}),
      member(
        `public ${name}(IEnumerable<T> collection) { foreach (T item in collection ?? throw new ArgumentNullException("collection")) ${add}(item); }`,
        'Makes one of the given items.',
      ),
      observed('int Count', 'How many items it holds, for now.', (self: Store) => self.count),
      observed('bool IsEmpty', 'Whether it is empty, for now.', (self: Store) => self.count === 0),
      member(`public void ${add}(T item)`, 'Adds an item.', put),
      member(`public bool ${take}(out T result)`, 'Takes the next item out, if there is one.', next(true)),
      member('public bool TryPeek(out T result)', 'The next item, if there is one.', next(false)),
      member('public void Clear()', 'Removes every item.', function* ({ runtime }: Call, self: Store): Routine<void> {
        yield* runtime.sync(self);
        self.clear();
      }),
      member('public T[] ToArray()', 'A snapshot of the items.', function* (call: Call, self: Store): Routine {
        yield* call.runtime.sync(self, 'read');
        return call.vm.newArray(call.typeArguments[0], self.toItems(call));
      }),
      hidden(`bool IProducerConsumerCollection<T>.TryAdd(T item) { ${add}(item); return true; }`),
      hidden('bool IProducerConsumerCollection<T>.TryTake(out T item)', next(true)),
      ...snapshots,
      ...extra,
    ],
    { allocate },
  );
}

const stackRanges = [
  member(
    'public void PushRange(T[] items)',
    'Adds several items in one step.',
    function* (call: Call, self: Store, items: ArrayValue | null): Routine<void> {
      yield* call.runtime.sync(self);
      for (const item of required(call.vm, items, 'items').items) self.put(call, item);
    },
  ),
  member(
    'public int TryPopRange(T[] items)',
    'Takes items into an array, and counts them.',
    function* (call: Call, self: Store, given: ArrayValue | null): Routine {
      const { items } = required(call.vm, given, 'items');
      yield* call.runtime.sync(self);
      const count = Math.min(items.length, self.count);
      for (let index = 0; index < count; index++) items[index] = self.next(call, true) ?? null;
      return count;
    },
  ),
];

export const concurrentStoreTypes: readonly NativeType[] = [
  defineType(
    concurrent,
    'public interface IProducerConsumerCollection<T> : IEnumerable<T>, ICollection',
    'Items that threads add and take.',
    [
      member('bool TryAdd(T item)', 'Adds an item.'),
      member('bool TryTake(out T item)', 'Takes an item out, if there is one.'),
      member('T[] ToArray()', 'A snapshot of the items.'),
      member('void CopyTo(T[] array, int index)', 'Copies a snapshot into an array.'),
    ],
  ),
  defineStore('ConcurrentQueue', 'A thread-safe queue.', ['Enqueue', 'TryDequeue'], (type) =>
    new SingleLineStore(type).withLine(false),
  ),
  defineStore(
    'ConcurrentStack',
    'A thread-safe stack.',
    ['Push', 'TryPop'],
    (type) => new SingleLineStore(type).withLine(true),
    stackRanges,
  ),
  defineStore(
    'ConcurrentBag',
    'A thread-safe collection with no promised order.',
    ['Add', 'TryTake'],
    (type) => new BagStore(type),
  ),
];
