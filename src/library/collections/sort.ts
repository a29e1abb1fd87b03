/**
 * Introsort, with .NET's pivots and thresholds. It is unstable, and programs print the order in which it leaves equal
 * items, so no other algorithm will do (collections/sort-ties).
 */
import type { Machine } from '../../vm/machine';
import { Halt, type Routine, Thrown } from '../../vm/routine';
import type { Value } from '../../vm/values';

export type Ordering = (a: Value, b: Value) => Routine<number>;

const insertionSortLength = 16;

class Sorter {
  constructor(
    private readonly keys: Value[],
    private readonly companions: Value[] | undefined,
    private readonly order: Ordering,
  ) {}

  *sort(low: number, high: number, depthLimit: number): Routine<void> {
    for (let depth = depthLimit, last = high; last > low; depth--) {
      const length = last - low + 1;
      if (length === 2) return yield* this.orderPair(low, last);
      if (length === 3) return yield* this.orderThree(low, low + 1, last);
      if (length <= insertionSortLength) return yield* this.insertionSort(low, last);
      if (depth === 0) return yield* this.heapSort(low, length);
      const pivot = yield* this.partition(low, last);
      yield* this.sort(pivot + 1, last, depth - 1);
      last = pivot - 1;
    }
  }

  private swap(a: number, b: number): void {
    const { keys, companions } = this;
    [keys[a], keys[b]] = [keys[b], keys[a]];
    if (companions) [companions[a], companions[b]] = [companions[b], companions[a]];
  }

  private *orderPair(a: number, b: number): Routine<void> {
    if ((yield* this.order(this.keys[a], this.keys[b])) > 0) this.swap(a, b);
  }

  private *orderThree(a: number, b: number, c: number): Routine<void> {
    yield* this.orderPair(a, b);
    yield* this.orderPair(a, c);
    yield* this.orderPair(b, c);
  }

  private *partition(low: number, high: number): Routine<number> {
    const { keys, order } = this;
    const middle = low + ((high - low) >> 1);
    yield* this.orderThree(low, middle, high);
    const pivot = keys[middle];
    this.swap(middle, high - 1);
    let left = low;
    let right = high - 1;
    while (left < right) {
      do if (++left > high) throw inconsistent();
      while ((yield* order(keys[left], pivot)) < 0);
      do if (--right < low) throw inconsistent();
      while ((yield* order(pivot, keys[right])) < 0);
      if (left < right) this.swap(left, right);
    }
    this.swap(left, high - 1);
    return left;
  }

  private *insertionSort(low: number, high: number): Routine<void> {
    for (let next = low + 1; next <= high; next++) {
      for (let at = next; at > low && (yield* this.order(this.keys[at], this.keys[at - 1])) < 0; at--) {
        this.swap(at, at - 1);
      }
    }
  }

  private *heapSort(low: number, length: number): Routine<void> {
    for (let node = length >> 1; node >= 1; node--) yield* this.siftDown(low - 1, node, length);
    for (let size = length; size > 1; size--) {
      this.swap(low, low + size - 1);
      yield* this.siftDown(low - 1, 1, size - 1);
    }
  }

  /** Nodes count from 1, and node n is at `base + n`. */
  private *siftDown(base: number, start: number, size: number): Routine<void> {
    const { keys, order } = this;
    for (let node = start; node <= size >> 1; ) {
      let child = 2 * node;
      if (child < size && (yield* order(keys[base + child], keys[base + child + 1])) < 0) child++;
      if ((yield* order(keys[base + node], keys[base + child])) >= 0) return;
      this.swap(base + node, base + child);
      node = child;
    }
  }
}

function inconsistent(): Halt {
  return new Halt('unsupported', 'sorting with a comparer that contradicts itself');
}

/** Sorts a range of `keys` in place, moving `companions` alike. An exception from `order` is wrapped as .NET wraps it. */
export function* introsort(
  vm: Machine,
  keys: Value[],
  start: number,
  length: number,
  order: Ordering,
  companions?: Value[],
): Routine<void> {
  if (length < 2) return;
  const levels = 32 - Math.clz32(length);
  vm.charge(length * levels);
  const result = yield* vm.attempt(new Sorter(keys, companions, order).sort(start, start + length - 1, 2 * levels));
  if (result.ok) return;
  const message = 'Failed to compare two elements in the array.';
  throw new Thrown(vm.newException('System.InvalidOperationException', message, result.exception));
}

/** The index of an item in a sorted range, or the complement of the index where it belongs. */
export function* binarySearch(
  items: readonly Value[],
  start: number,
  length: number,
  item: Value,
  order: Ordering,
): Routine<number> {
  let low = start;
  let high = start + length - 1;
  while (low <= high) {
    const middle = low + ((high - low) >> 1);
    const side = yield* order(items[middle], item);
    if (side === 0) return middle;
    if (side < 0) low = middle + 1;
    else high = middle - 1;
  }
  return ~low;
}
