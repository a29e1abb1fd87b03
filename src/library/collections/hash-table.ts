import type { TypeSymbol } from '../../compiler/symbols/types';
import { sizes } from '../../vm/limits';
import type { Machine } from '../../vm/machine';
import type { Routine } from '../../vm/routine';
import type { Value } from '../../vm/values';
import { CollectionObject, type Eventually } from './collection-object';
import { comparerEquality, type Equality } from './comparers';
import type { Walk } from './enumerator';
import { hasPrimitiveEquality } from './search';

export interface Entry {
  readonly key: Value;
  value: Value;
  readonly slot: number;
  /** What it is filed under: the key itself if that is primitive, otherwise its hash code. */
  readonly bucket: Value;
  /** The next older entry of its bucket. */
  next: Entry | undefined;
}

/**
 * The storage of `Dictionary` and `HashSet`. They enumerate by slot, and a new entry takes the slot that was freed last,
 * so order of insertion holds only until something is removed (collections/hash-order).
 */
export class HashTable extends CollectionObject {
  slots: (Entry | undefined)[] = [];
  comparer: Value = null;
  private freeSlots: number[] = [];
  private buckets = new Map<Value, Entry>();
  /** Absent when keys are primitive and compared in the default way. */
  private equality: Equality | undefined;

  get count(): number {
    return this.slots.length - this.freeSlots.length;
  }

  get entries(): Entry[] {
    return this.slots.filter((entry) => entry !== undefined);
  }

  useComparer(vm: Machine, comparer: Value, keyType: TypeSymbol): void {
    this.comparer = comparer;
    this.equality =
      comparer === null && hasPrimitiveEquality(keyType) ? undefined : comparerEquality(vm, comparer, keyType);
  }

  /** Finds the key's entry, if any, and then acts in the same step. `bucket` is where a new entry for it belongs. */
  lookUp<Result extends Value>(
    key: Value,
    act: (entry: Entry | undefined, bucket: Value) => Result,
  ): Eventually<Result> {
    return this.equality ? this.lookUpByHash(this.equality, key, act) : act(this.buckets.get(key), key);
  }

  private *lookUpByHash<Result>(
    equality: Equality,
    key: Value,
    act: (entry: Entry | undefined, bucket: Value) => Result,
  ): Routine<Result> {
    const hash = key === null ? 0 : yield* equality.hash(key);
    let entry = this.buckets.get(hash);
    while (entry && !(yield* equality.equal(entry.key, key))) entry = entry.next;
    return act(entry, hash);
  }

  insert(vm: Machine, bucket: Value, key: Value, value: Value): void {
    if (this.freeSlots.length === 0) vm.spend(sizes.entry);
    const slot = this.freeSlots.pop() ?? this.slots.length;
    const entry = { key, value, slot, bucket, next: this.buckets.get(bucket) };
    this.slots[slot] = entry;
    this.buckets.set(bucket, entry);
    this.version++;
  }

  /** Removing does not end an enumeration, and nor does clearing. */
  remove(entry: Entry): void {
    if (this.slots[entry.slot] !== entry) return;
    let newer = this.buckets.get(entry.bucket);
    if (newer === entry) {
      if (entry.next) this.buckets.set(entry.bucket, entry.next);
      else this.buckets.delete(entry.bucket);
    } else {
      while (newer && newer.next !== entry) newer = newer.next;
      if (newer) newer.next = entry.next;
    }
    this.slots[entry.slot] = undefined;
    this.freeSlots.push(entry.slot);
  }

  clear(): void {
    this.slots = [];
    this.freeSlots = [];
    this.buckets = new Map();
  }

  walk(project: (entry: Entry) => Value): Walk {
    return {
      collection: this,
      seek: (position) => {
        for (let slot = position; slot < this.slots.length; slot++) if (this.slots[slot]) return slot;
        return -1;
      },
      at: (slot) => project(this.slots[slot] as Entry),
    };
  }
}
