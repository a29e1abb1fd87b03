/** What the workers of one `Parallel` loop share. Nothing here orders memory, so races between iterations stay visible. */
import type { Routine } from '../../vm/routine';
import { type ExceptionValue, ObjectValue, type Ref, type Value } from '../../vm/values';
import { type Call, defineType, hidden, type LibraryMember, member, type NativeType } from '../declare';
import { invalidOperation } from '../errors';

export const tasksNamespace = 'System.Threading.Tasks';

/** Many chunks for each core keep uneven work balanced; more would only add scheduling points. */
const chunksPerCore = 16;

class LoopObject extends ObjectValue {
  next = 0n;
  end = 0n;
  chunk = 1n;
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

  get hasWork(): boolean {
    return this.next < this.end && !this.shouldExit(this.next);
  }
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
    hidden(
      'public ParallelLoop(long from, long to, bool isChunked)',
      ({ runtime }: Call, self: LoopObject, from: bigint, to: bigint, isChunked: boolean) => {
        self.next = from;
        self.end = to;
        if (isChunked && to > from) self.chunk += (to - from) / BigInt(runtime.cores * chunksPerCore);
      },
    ),
    step('bool HasWork { get; }', 'read', (self) => self.hasWork),
    hidden('public bool Skips(long index)', ({ runtime }: Call, self: LoopObject, index: bigint) => {
      runtime.scheduler.touch(self, 'read');
      return self.shouldExit(index);
    }),
    step('bool Claim(out long from, out long to)', 'write', (self, _, from: Ref, to: Ref) => {
      if (!self.hasWork) return false;
      from.set(self.next);
      self.next = self.end - self.next < self.chunk ? self.end : self.next + self.chunk;
      to.set(self.next);
      return true;
    }),
    step('void Exhaust()', 'write', (self) => {
      self.end = self.next;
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
