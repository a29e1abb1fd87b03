import { defineType, hidden, member, type NativeType } from '../../declare';

export const timeProviderTypes: readonly NativeType[] = [
  defineType('System', 'public abstract class TimeProvider', 'A clock that tests can replace.', [
    member('protected TimeProvider() { }', 'For subclasses.'),
    member('public static TimeProvider System { get; } = new SystemTimeProvider();', 'The virtual clock.'),
    member('public virtual DateTimeOffset GetUtcNow() => DateTimeOffset.UtcNow;', 'The time in UTC.'),
    member(
      'public virtual ITimer CreateTimer(TimerCallback callback, object state, TimeSpan dueTime, TimeSpan period) => new global::System.Threading.Timer(callback, state, dueTime, period);',
      'Starts a timer on this clock.',
    ),
    hidden(
      'internal static TimeProvider Given(TimeProvider timeProvider) => timeProvider ?? throw new ArgumentNullException("timeProvider");',
    ),
    hidden(`internal Task Delay(TimeSpan delay, CancellationToken token) {
        if (this == System || token.IsCancellationRequested || delay == TimeSpan.Zero) return Task.Delay(delay, token);
        var done = new TaskCompletionSource();
        ITimer timer = null;
        timer = CreateTimer(_ => { timer?.Dispose(); done.TrySetResult(); }, null, delay, Timeout.InfiniteTimeSpan);
        token.Register(() => { timer.Dispose(); done.TrySetCanceled(token); });
        return done.Task;
      }`),
    hidden(`internal Task<T> Race<T>(T task, TimeSpan timeout, CancellationToken token) where T : Task {
        if (task.IsCompleted) return Task.FromResult(task);
        var first = new TaskCompletionSource<T>();
        ITimer timer = CreateTimer(_ => first.TrySetException(new TimeoutException()), null, timeout, Timeout.InfiniteTimeSpan);
        token.Register(() => first.TrySetCanceled(token));
        first.Task.ContinueWith(_ => timer.Dispose(), TaskContinuationOptions.ExecuteSynchronously);
        task.ContinueWith(_ => first.TrySetResult(task), TaskContinuationOptions.ExecuteSynchronously);
        // Marks the task as one that may be left unfinished on purpose.
        Task.WhenAny(task, first.Task);
        return first.Task;
      }`),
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
  ]),
  defineType(
    'System.Threading',
    'public interface ITimer : IDisposable, IAsyncDisposable',
    'A timer of a TimeProvider.',
    [member('bool Change(TimeSpan dueTime, TimeSpan period)', 'Sets when it fires.')],
  ),
  defineType('System', 'internal sealed class SystemTimeProvider : TimeProvider', '', [
    hidden('public SystemTimeProvider() { }'),
  ]),
];
