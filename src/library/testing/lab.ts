import { type Measures, measure } from '../../runtime/measure';
import type { Runtime } from '../../runtime/runtime';
import type { TaskObject } from '../../runtime/tasks/task';
import { type Call, defineType, type LibraryMember, member } from '../declare';

/** An answer may leave a periodic timer running, and would then never be idle. */
const longestIdleWaitMs = 60_000;
const glanceMs = 10;

function probe(name: string, doc: string, read: (measures: Measures) => number): LibraryMember {
  return member(`public static int ${name} { get; }`, doc, ({ runtime }: Call): number =>
    read(measure(runtime.trace, runtime.nowMs)),
  );
}

/**
 * Watches from alarms, which ring on no thread, so that the wait adds no choices to the schedule. An alarm cannot see
 * others that are due in its own millisecond, so it takes two quiet glances with no event between them to be sure.
 */
function whenIdle(runtime: Runtime): TaskObject {
  const { clock, scheduler, tasks, trace } = runtime;
  const idle = tasks.promise(undefined, 'everything else to finish');
  const deadlineMs = clock.nowMs + longestIdleWaitMs;
  const watch = (quietAtEvent: number | undefined): void => {
    const isRunning = scheduler.ready.length > 0;
    const dueMs = clock.nextDueMs;
    const isQuiet = !isRunning && dueMs === undefined;
    if ((isQuiet && quietAtEvent === trace.length) || clock.nowMs >= deadlineMs) {
      runtime.pool.queue('Lab.WhenIdle', () => tasks.succeed(idle));
      return;
    }
    const nextMs = (isRunning || dueMs === undefined ? clock.nowMs : dueMs) + glanceMs;
    const events = isQuiet ? trace.length : undefined;
    clock.setAlarm(Math.min(nextMs, deadlineMs) - clock.nowMs, () => watch(events));
  };
  watch(undefined);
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
