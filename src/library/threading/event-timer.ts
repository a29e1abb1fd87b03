import { defineType, hidden, member, type NativeType } from '../declare';

const namespace = 'System.Timers';

export const eventTimerTypes: readonly NativeType[] = [
  defineType(
    namespace,
    'public delegate void ElapsedEventHandler(object sender, ElapsedEventArgs e)',
    'Handles a tick.',
  ),
  defineType(namespace, 'public sealed class ElapsedEventArgs : EventArgs', 'Describes a tick.', [
    member('public ElapsedEventArgs(DateTime signalTime) { SignalTime = signalTime; }', 'Makes one.'),
    member('public DateTime SignalTime { get; }', 'When it happened.'),
  ]),
  defineType(
    namespace,
    'public class Timer : IDisposable',
    'Raises an event on the pool. It swallows what a handler throws.',
    [
      // Each start has its own, so that a tick which was due before Stop is dropped.
      hidden('private System.Threading.Timer _timer'),
      hidden('private double _interval = 100;'),
      hidden('private bool _autoReset = true;'),
      hidden('private bool _isDisposed'),
      member('public Timer() { }', 'Makes a stopped timer of 100 ms.'),
      member('public Timer(TimeSpan interval) : this(interval.TotalMilliseconds) { }', 'Makes a stopped timer.'),
      member(
        `public Timer(double interval) {
        if (interval <= 0 || interval > int.MaxValue) throw new ArgumentException($"Invalid value '{interval}' for parameter 'interval'.");
        _interval = Math.Ceiling(interval);
      }`,
        'Makes a stopped timer.',
      ),
      member('public event ElapsedEventHandler Elapsed', 'Raised at each tick.'),
      hidden(
        'private void Restart() { int ms = (int)Math.Ceiling(_interval); _timer?.Change(ms, _autoReset ? ms : -1); }',
      ),
      hidden(`private void Tick(object timer) {
      if (timer != _timer) return;
      if (!_autoReset) _timer = null;
      try { Elapsed?.Invoke(this, new ElapsedEventArgs(DateTime.Now)); } catch { }
    }`),
      member(
        `public double Interval {
        get => _interval;
        set {
          if (value <= 0) throw new ArgumentException($"'{value}' is not a valid value for 'Interval'. 'Interval' must be greater than 0.");
          _interval = value;
          Restart();
        }
      }`,
        'Milliseconds between ticks.',
      ),
      member(
        'public bool AutoReset { get => _autoReset; set { if (value != _autoReset) { _autoReset = value; Restart(); } } }',
        'Whether it ticks more than once.',
      ),
      member(
        `public bool Enabled {
        get => _timer != null;
        set {
          if (value == Enabled) return;
          ObjectDisposedException.ThrowIf(value && _isDisposed, this);
          var stopped = _timer;
          _timer = value ? new System.Threading.Timer(Tick) : null;
          stopped?.Dispose();
          Restart();
        }
      }`,
        'Whether it is running.',
      ),
      member('public void Start() => Enabled = true;', 'Starts it.'),
      member('public void Stop() => Enabled = false;', 'Stops it.'),
      member('public void Close() => Enabled = false;', 'Stops it.'),
      member('public void Dispose() { Enabled = false; _isDisposed = true; }', 'Stops it for good.'),
    ],
  ),
];
