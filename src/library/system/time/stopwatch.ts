import { defineType, hidden, member } from '../../declare';

export const stopwatchType = defineType('System.Diagnostics', 'public class Stopwatch', 'Measures virtual time.', [
  hidden('private long startedAt;'),
  hidden('private long banked;'),
  member('public Stopwatch() { }', 'Makes one that is stopped at zero.'),
  member('public static readonly long Frequency = 1000000000;', 'Timestamps in a second.'),
  member('public static readonly bool IsHighResolution = true;', 'Always true.'),
  member(
    'public static long GetTimestamp()',
    'The virtual clock, in nanoseconds.',
    ({ runtime }) => runtime.readClock() * 100n,
  ),
  member(
    'public static TimeSpan GetElapsedTime(long startingTimestamp) => GetElapsedTime(startingTimestamp, GetTimestamp());',
    'The time since a timestamp.',
  ),
  member(
    'public static TimeSpan GetElapsedTime(long startingTimestamp, long endingTimestamp) => new TimeSpan((endingTimestamp - startingTimestamp) / 100);',
    'The time between two timestamps.',
  ),
  member(
    'public static Stopwatch StartNew() { var watch = new Stopwatch(); watch.Start(); return watch; }',
    'Makes one that is running.',
  ),
  member('public bool IsRunning { get; private set; }', 'Whether it is measuring.'),
  member('public void Start() { if (!IsRunning) startedAt = GetTimestamp(); IsRunning = true; }', 'Starts or resumes.'),
  member('public void Stop() { banked = ElapsedTicks; IsRunning = false; }', 'Pauses.'),
  member('public void Reset() { banked = 0; IsRunning = false; }', 'Stops at zero.'),
  member('public void Restart() { Reset(); Start(); }', 'Starts from zero.'),
  member(
    'public long ElapsedTicks => IsRunning ? banked + GetTimestamp() - startedAt : banked;',
    'The measured time in nanoseconds.',
  ),
  member('public long ElapsedMilliseconds => ElapsedTicks / 1000000;', 'The measured time in whole milliseconds.'),
  member('public TimeSpan Elapsed => new TimeSpan(ElapsedTicks / 100);', 'The measured time.'),
  member('public override string ToString() => Elapsed.ToString();', 'The measured time.'),
]);
