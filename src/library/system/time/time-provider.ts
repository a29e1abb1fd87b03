import { defineType, hidden, member, type NativeType } from '../../declare';

export const timeProviderTypes: readonly NativeType[] = [
  defineType(
    'System',
    'public abstract class TimeProvider',
    'A clock that tests can replace. Its timers are not modelled.',
    [
      member('protected TimeProvider() { }', 'For subclasses.'),
      member('public static TimeProvider System { get; } = new SystemTimeProvider();', 'The virtual clock.'),
      member('public virtual DateTimeOffset GetUtcNow() => DateTimeOffset.UtcNow;', 'The time in UTC.'),
      member('public DateTimeOffset GetLocalNow() => GetUtcNow().ToLocalTime();', 'The local time.'),
      member('public virtual long GetTimestamp() => Stopwatch.GetTimestamp();', 'A reading for measuring durations.'),
      member('public virtual long TimestampFrequency => Stopwatch.Frequency;', 'Timestamps in a second.'),
      member(
        'public TimeSpan GetElapsedTime(long startingTimestamp) => GetElapsedTime(startingTimestamp, GetTimestamp());',
        'The time since a timestamp.',
      ),
      member(
        `public TimeSpan GetElapsedTime(long startingTimestamp, long endingTimestamp) =>
        new TimeSpan((long)((endingTimestamp - startingTimestamp) * ((double)TimeSpan.TicksPerSecond / TimestampFrequency)));`,
        'The time between two timestamps.',
      ),
    ],
  ),
  defineType('System', 'internal sealed class SystemTimeProvider : TimeProvider', '', [
    hidden('public SystemTimeProvider() { }'),
  ]),
];
