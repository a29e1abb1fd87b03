/** What the workers of one `Parallel` loop share. Nothing here orders memory, so races between iterations stay visible. */

import type { Routine } from '../../vm/routine';
import { type ExceptionValue, ObjectValue, type Ref, type Value } from '../../vm/values';
import { type Call, defineType, hidden, type LibraryMember, member, type NativeType } from '../declare';
import { invalidOperation } from '../errors';
import { tasksNamespace } from '../tasks/enums';

/** A worker's chunks double up to this size. In a long loop they grow further, as more would only add scheduling points. */
const largestChunk = 16n;
const chunksPerRange = 16n;

interface Range {
  next: bigint;
  end: bigint;
}

/** Each worker begins in a range of its own, and helps with the following ones once that is used up. */
class LoopObject extends ObjectValue {
  readonly ranges: Range[] = [];
  largestChunk = 1n;
  isStopped = false;
  isCanceled = false;
  lowestBreak: bigint | null = null;
  readonly failures: ExceptionValue[] = [];

  shouldExit(index: bigint): boolean {
    return (
      this.isStopped ||
      this.isCanceled ||
      this.failures.length > 0 ||
      (this.lowestBreak !== null && index > this.lowestBreak)
    );
  }

  /** The first range from this one on that has items left. */
  rangeFrom({ runtime }: Call, first: number): Range | undefined {
    for (let offset = 0; offset < this.ranges.length; offset++) {
      const range = this.ranges[(first + offset) % this.ranges.length];
      runtime.scheduler.touch(range, 'read');
      if (range.next < range.end) return this.shouldExit(range.next) ? undefined : range;
    }
    return undefined;
  }
}

/** With no `workers`, the items are handed out one by one and in order. */
function construct(_: Call, self: LoopObject, from: bigint, to: bigint, workers: number): void {
  const share = (to - from) / BigInt(Math.max(workers, 1));
  const size = share > 0n ? share : 1n;
  for (let next = from; next < to; next += size) self.ranges.push({ next, end: next + size < to ? next + size : to });
  if (workers > 0) self.largestChunk = size / chunksPerRange > largestChunk ? size / chunksPerRange : largestChunk;
}

/** `from` and `to` hold the worker's last chunk, and get its next. */
function claim(self: LoopObject, call: Call, worker: number, from: Ref, to: Ref): boolean {
  const range = self.rangeFrom(call, worker);
  if (!range) return false;
  call.runtime.scheduler.touch(range, 'write');
  const doubled = 2n * ((to.get() as bigint) - (from.get() as bigint));
  const size = doubled > self.largestChunk ? self.largestChunk : doubled || 1n;
  from.set(range.next);
  range.next = range.end - range.next < size ? range.end : range.next + size;
  to.set(range.next);
  return true;
}

function step<Args extends Value[]>(
  signature: string,
  use: 'read' | 'write',
  act: (self: LoopObject, call: Call, ...args: Args) => unknown,
): LibraryMember {
  return hidden(`public ${signature}`, function* (call: Call, self: LoopObject, ...args: Value[]): Routine {
    yield* call.runtime.step(self, use);
    return (act(self, call, ...(args as Args)) as Value | undefined) ?? null;
  });
}

const loop = defineType(
  tasksNamespace,
  'internal sealed class ParallelLoop',
  '',
  [
    hidden('public ParallelLoop(long from, long to, int workers)', construct),
    step('bool HasWork { get; }', 'read', (self, call) => self.rangeFrom(call, 0) !== undefined),
    hidden('public bool Skips(long index)', ({ runtime }: Call, self: LoopObject, index: bigint) => {
      runtime.scheduler.touch(self, 'read');
      return self.shouldExit(index);
    }),
    step('bool Claim(int worker, ref long from, ref long to)', 'read', claim),
    step('void Exhaust()', 'write', (self) => {
      self.ranges.length = 0;
    }),
    step('void Cancel()', 'write', (self) => {
      self.isCanceled = true;
    }),
    step('void Fail(Exception failure)', 'write', (self, _, failure: ExceptionValue) => self.failures.push(failure)),
    step('void Stop()', 'write', (self, { vm }) => {
      if (self.lowestBreak !== null) throw invalidOperation(vm, 'Stop was called after Break was called.');
      self.isStopped = true;
    }),
    step('void Break(long index)', 'write', (self, { vm }, index: bigint) => {
      if (self.isStopped) throw invalidOperation(vm, 'Break was called after Stop was called.');
      if (self.lowestBreak === null || index < self.lowestBreak) self.lowestBreak = index;
    }),
    step('bool ShouldExit(long index)', 'read', (self, _, index: bigint) => self.shouldExit(index)),
    step('bool IsStopped { get; }', 'read', (self) => self.isStopped),
    step('bool IsCanceled { get; }', 'read', (self) => self.isCanceled),
    step('long? LowestBreak { get; }', 'read', (self) => self.lowestBreak),
    step('Exception[] Failures { get; }', 'read', (self, { vm }) =>
      vm.newArray(vm.core.named('System.Exception'), [...self.failures]),
    ),
  ],
  { allocate: (type) => new LoopObject(type) },
);

export const parallelLoopTypes: readonly NativeType[] = [
  loop,
  defineType(tasksNamespace, 'public class ParallelLoopState', 'Lets an iteration end its loop early.', [
    hidden('private readonly ParallelLoop _loop'),
    hidden('internal long Index'),
    hidden('internal ParallelLoopState(ParallelLoop loop) { _loop = loop; }'),
    member('public void Stop() => _loop.Stop();', 'Starts no more iterations.'),
    member('public void Break() => _loop.Break(Index);', 'Starts no iterations after this one.'),
    member('public bool IsStopped => _loop.IsStopped;', 'Whether any iteration called Stop.'),
    member('public bool IsExceptional => _loop.Failures.Length > 0;', 'Whether any iteration threw.'),
    member(
      'public bool ShouldExitCurrentIteration => _loop.ShouldExit(Index);',
      'Whether this iteration is no longer needed.',
    ),
    member('public long? LowestBreakIteration => _loop.LowestBreak;', 'The lowest iteration that called Break.'),
  ]),
  defineType(tasksNamespace, 'public struct ParallelLoopResult', 'How a parallel loop ended.', [
    member('public bool IsCompleted { get; internal set; }', 'Whether it ran to the end.'),
    member('public long? LowestBreakIteration { get; internal set; }', 'The lowest iteration that called Break.'),
  ]),
  defineType(tasksNamespace, 'public class ParallelOptions', 'Settings for a parallel loop.', [
    hidden('private int _most = -1;'),
    member('public ParallelOptions() { }', 'Makes the defaults.'),
    member('public CancellationToken CancellationToken { get; set; }', 'Ends the loop early.'),
    member('public TaskScheduler TaskScheduler { get; set; } = TaskScheduler.Default;', 'Runs the workers.'),
    member(
      `public int MaxDegreeOfParallelism {
        get => _most;
        set {
          if (value == 0) throw new ArgumentOutOfRangeException("MaxDegreeOfParallelism", value, "MaxDegreeOfParallelism ('0') must be a non-zero value.");
          ArgumentOutOfRangeException.ThrowIfLessThan(value, -1, "MaxDegreeOfParallelism");
          _most = value;
        }
      }`,
      'How many iterations may run at once; -1 leaves it open.',
    ),
    hidden('internal TaskScheduler Scheduler => TaskScheduler ?? TaskScheduler.Current;'),
    hidden(
      'internal int MostWorkers(int unlimited) => Math.Min(_most < 0 ? unlimited : _most, Scheduler.MaximumConcurrencyLevel);',
    ),
  ]),
];
