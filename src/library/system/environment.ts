import type { Routine } from '../../vm/routine';
import { type Call, defineType, hidden, member } from '../declare';
import { ticksPer } from './time/values';

/** A machine has been up for a while before a program starts on it. */
const uptimeAtStartMs = 3_600_000n;

/** Ends the process as `abort` does. No `catch` or `finally` runs. */
function* failFast({ runtime }: Call, message: string | null): Routine<void> {
  yield* runtime.write('stderr', `Process terminated.\n${message ?? ''}\n`);
  yield* runtime.process.end({ outcome: 'crashed', exitCode: 134 });
}

export const environmentType = defineType('System', 'public static class Environment', 'The process and its machine.', [
  member('public static string NewLine { get; }', 'A line feed, as on Linux.', () => '\n'),
  member('public static int ProcessorCount { get; }', 'How many cores are simulated.', ({ runtime }) => runtime.cores),
  member(
    'public static int CurrentManagedThreadId { get; }',
    'The number of this thread.',
    ({ runtime }) => runtime.observeThread().id,
  ),
  member(
    'public static long TickCount64 { get; }',
    'The virtual clock in milliseconds.',
    ({ runtime }) => uptimeAtStartMs + runtime.readClock() / ticksPer.Millisecond,
  ),
  member('public static int TickCount => (int)TickCount64;', 'The virtual clock in milliseconds.'),
  member('public static bool Is64BitProcess => true;', 'Always true.'),
  member(
    'public static int ExitCode { get; set; }',
    'What the process ends with, unless Main returns a number.',
    ({ runtime }) => runtime.exitCode,
    ({ runtime }, code: number) => {
      runtime.exitCode = code;
    },
  ),
  member('public static void Exit(int exitCode)', 'Ends the process at once.', ({ runtime }, code: number) =>
    runtime.exit(code),
  ),
  member('public static void FailFast(string message)', 'Crashes the process at once.', failFast),
  member('public static void FailFast(string message, Exception exception)', 'Crashes the process at once.', failFast),
  hidden('private static readonly Dictionary<string, string> variables = new Dictionary<string, string>();'),
  member(
    `public static string GetEnvironmentVariable(string variable) {
      lock (variables) return variables.TryGetValue(variable ?? throw new ArgumentNullException("variable"), out string value) ? value : null;
    }`,
    'Null, unless the program has set it.',
  ),
  member(
    `public static void SetEnvironmentVariable(string variable, string value) {
      lock (variables) variables[variable ?? throw new ArgumentNullException("variable")] = value;
    }`,
    'Sets a variable for this process.',
  ),
  member(
    'public static string CurrentDirectory => Directory.GetCurrentDirectory();',
    'The folder that relative paths start from.',
  ),
  member('public static bool HasShutdownStarted => false;', 'Always false.'),
  member('public static bool Is64BitOperatingSystem => true;', 'Always true.'),
]);
