/**
 * The storage of `ConcurrentDictionary`. It enumerates by bucket, and programs print that order, so the sizes, the
 * moments of growth and the hash of a string are .NET's (threading/concurrent-members).
 */
import type { Value } from '../../vm/values';

export interface Node {
  readonly key: Value;
  value: Value;
  readonly hash: number;
  next: Node | undefined;
}

const sizes = [
  3, 7, 11, 17, 23, 29, 37, 47, 59, 71, 89, 107, 131, 163, 197, 239, 293, 353, 431, 521, 631, 761, 919, 1103, 1327,
  1597, 1931, 2333, 2801, 3371, 4049, 4861, 5839, 7013, 8419, 10103, 12143, 14591, 17519, 21023, 25229, 30293, 36353,
  43627, 52361, 62851, 75431, 90523, 108631, 130363, 156437, 187751, 225307, 270371, 324449, 389357, 467237, 560689,
  672827,
];

const mostLocks = 1024;

function sizeFor(least: number): number {
  return sizes.find((size) => size >= least) ?? least | 1;
}

/** The hash that .NET's dictionaries use for strings until they see many collisions. It reads two characters at a time. */
export function stableStringHash(text: string): number {
  const pair = (at: number): number => text.charCodeAt(at) | (text.charCodeAt(at + 1) << 16);
  const mix = (hash: number, at: number): number => (((hash << 5) | (hash >>> 27)) + hash) ^ pair(at);
  let even = (5381 << 16) + 5381;
  let odd = even;
  for (let at = 0; at < text.length; at += 4) {
    const hasTwoPairs = text.length - at > 2;
    if (hasTwoPairs) even = mix(even, at);
    odd = mix(odd, hasTwoPairs ? at + 2 : at);
  }
  return (even + Math.imul(odd, 1566083941)) | 0;
}

export class StripedTable {
  buckets: (Node | undefined)[] = [];
  count = 0;
  /** Counts insertions and removals. */
  version = 0;
  /** How many nodes each lock guards. The table grows when one of them guards more than `budget`. */
  private perLock: number[] = [];
  private budget = 0;

  constructor(
    locks: number,
    private readonly capacity: number,
    private readonly addsLocks: boolean,
  ) {
    this.rebuild(sizeFor(Math.max(capacity, locks)), locks, []);
  }

  get nodes(): Node[] {
    const nodes: Node[] = [];
    for (const first of this.buckets) for (let node = first; node; node = node.next) nodes.push(node);
    return nodes;
  }

  first(hash: number): Node | undefined {
    return this.buckets[this.bucketOf(hash)];
  }

  insert(key: Value, value: Value, hash: number): void {
    if (this.link(key, value, hash) <= this.budget) return;
    if (this.count < Math.floor(this.buckets.length / 4)) {
      this.budget *= 2;
      return;
    }
    const locks = this.perLock.length;
    this.rebuild(sizeFor(this.buckets.length * 2), this.addsLocks && locks < mostLocks ? locks * 2 : locks, this.nodes);
  }

  /** The node keeps its `next`, so an enumerator that stands on it goes on. */
  remove(node: Node): void {
    const bucket = this.bucketOf(node.hash);
    let before = this.buckets[bucket];
    if (before === node) this.buckets[bucket] = node.next;
    else {
      while (before && before.next !== node) before = before.next;
      if (before) before.next = node.next;
    }
    this.perLock[bucket % this.perLock.length]--;
    this.count--;
    this.version++;
  }

  clear(): void {
    if (this.count > 0) this.rebuild(sizeFor(this.capacity), this.perLock.length, []);
  }

  private bucketOf(hash: number): number {
    return (hash >>> 0) % this.buckets.length;
  }

  /** Returns how many nodes its lock now guards. */
  private link(key: Value, value: Value, hash: number): number {
    const bucket = this.bucketOf(hash);
    this.buckets[bucket] = { key, value, hash, next: this.buckets[bucket] };
    this.count++;
    this.version++;
    return ++this.perLock[bucket % this.perLock.length];
  }

  private rebuild(size: number, locks: number, nodes: readonly Node[]): void {
    this.buckets = new Array(size).fill(undefined);
    this.perLock = new Array(locks).fill(0);
    this.budget = Math.max(1, Math.floor(size / locks));
    this.count = 0;
    this.version++;
    for (const { key, value, hash } of nodes) this.link(key, value, hash);
  }
}
