import { type Measures, measure, requestsOf } from '../../runtime/measure';
import type { Runtime } from '../../runtime/runtime';
import type { TaskObject } from '../../runtime/tasks/task';
import { eventsOf, type TraceEvent } from '../../runtime/trace';
import { type Call, defineType, type LibraryMember, member } from '../declare';

/** An answer may leave a periodic timer running, and would then never be idle. */
const longestIdleWaitMs = 60_000;

function probe(name: string, doc: string, read: (measures: Measures) => number): LibraryMember {
  return member(`public static int ${name} { get; }`, doc, ({ runtime }: Call): number =>
    read(measure(runtime.trace, runtime.nowMs)),
  );
}

function fromTrace(name: string, doc: string, read: (trace: readonly TraceEvent[]) => number): LibraryMember {
  return member(`public static int ${name} { get; }`, doc, ({ runtime }: Call): number => read(runtime.trace));
}

function largest(numbers: readonly number[]): number {
  return numbers.reduce((most, number) => Math.max(most, number), 0);
}

function slowestClickMs(trace: readonly TraceEvent[]): number {
  const made = eventsOf(trace, 'click-made');
  return largest(eventsOf(trace, 'click-taken').map(({ click, ms }) => ms - made[click - 1].ms));
}

function whenIdle(runtime: Runtime): TaskObject {
  const { tasks } = runtime;
  const idle = tasks.promise(undefined, 'everything else to finish');
  const deadlineMs = runtime.nowMs + longestIdleWaitMs;
  runtime.host.idle.add({
    isUser: false,
    deadlineMs: () => deadlineMs,
    ring: () => runtime.pool.queue('Lab.WhenIdle', () => tasks.succeed(idle), { isTimer: false }),
  });
  return idle;
}

export const labType = defineType(
  'AwaitLab',
  'public static class Lab',
  'What the simulator has seen since the check began.',
  [
    member('public static int ElapsedMs { get; }', 'Virtual time.', ({ runtime }: Call): number => runtime.nowMs),
    probe('LongestUiFreezeMs', 'The longest that the UI thread spent on one message.', (m) => m.longestUiFreezeMs),
    probe('BlockedThreads', 'The most threads that were blocked at once.', (m) => m.blockedThreads),
    probe('BlockedMs', 'Time spent blocked, summed over threads.', (m) => m.blockedMs),
    probe('ThreadTimeMs', 'Time spent blocked or computing, summed over threads.', (m) => m.blockedMs + m.busyMs),
    probe('ThreadsUsed', 'How many threads have run code.', (m) => m.threadsUsed),
    probe('PeakConcurrency', 'The most I/O operations that were in flight at once.', (m) => m.peakConcurrentIo),
    fromTrace(
      'PoolThreads',
      'How many threads the pool has grown to.',
      (trace) => eventsOf(trace, 'thread-started').filter(({ role }) => role === 'pool').length,
    ),
    fromTrace('SlowestRequestMs', 'The longest from the arrival of a request to its response.', (trace) =>
      largest(requestsOf(trace).map(({ arrivedMs, endedMs = arrivedMs }) => endedMs - arrivedMs)),
    ),
    fromTrace(
      'FailedRequests',
      'How many requests have ended with an error.',
      (trace) => requestsOf(trace).filter(({ error }) => error !== undefined).length,
    ),
    fromTrace('SlowestClickMs', 'The longest that a click has waited for the UI thread.', slowestClickMs),
    fromTrace(
      'IgnoredClicks',
      'How many clicks found their button disabled or out of reach.',
      (trace) => eventsOf(trace, 'click-taken').filter(({ result }) => result !== 'handled').length,
    ),
    fromTrace(
      'Frames',
      'The number of a game’s latest frame. Frames that were dropped do not count.',
      (trace) => eventsOf(trace, 'frame').at(-1)?.frame ?? 1,
    ),
    fromTrace('LongestFrameMs', 'The longest time from one frame of a game to the next.', (trace) =>
      largest(eventsOf(trace, 'frame').map(({ sinceLastMs }) => sinceLastMs)),
    ),
    member('public static string Output { get; }', 'What has been printed.', ({ runtime }: Call) => runtime.stdout),
    member(
      'public static Task WhenIdle()',
      'Ends when nothing else is running or due, `async void` work included, or after a virtual minute.',
      ({ runtime }: Call): TaskObject => whenIdle(runtime),
    ),
    ...[
      { type: 'Action', start: 'call()' },
      { type: 'Func<Task>', start: 'await call()' },
      { type: 'Func<ValueTask>', start: 'await call()' },
    ].map(({ type, start }) =>
      member(
        `public static async Task Finish(${type} call) { ${start}; await WhenIdle(); }`,
        'Makes a call, whether it returns void or a task, and waits for all that it starts.',
      ),
    ),
  ],
  { checksOnly: true },
);
