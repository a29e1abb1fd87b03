/** The machinery that every dataflow block shares. One lock guards the whole network, and is never held across an item's work. */
import { defineType, hidden, type NativeType } from '../declare';

export const dataflow = 'System.Threading.Tasks.Dataflow';

const network = defineType(dataflow, 'internal static class DataflowNetwork', '', [
  hidden('public static readonly object Gate = new object();'),
]);

const link = defineType(dataflow, 'internal sealed class DataflowLink<T> : IDisposable', '', [
  hidden('public ITargetBlock<T> Target'),
  hidden('public Predicate<T> Filter'),
  hidden('public int Left'),
  hidden('public bool IsBehind'),
  hidden('public bool IsDisposed'),
  hidden('public void Dispose() { lock (DataflowNetwork.Gate) IsDisposed = true; }'),
  hidden(`public bool Offer(T item, Action retry) {
    if (IsDisposed || Left == 0 || Filter?.Invoke(item) == false) return false;
    IsBehind = Target.Offer(item, retry) != true;
    if (!IsBehind) Left--;
    return !IsBehind;
  }`),
]);

/** What one item has given so far. Items wait in line, so that results leave in the order in which their items came. */
const slot = defineType(dataflow, 'internal sealed class DataflowSlot<T>', '', [hidden('public List<T> Results')]);

const stage = defineType(
  dataflow,
  'internal sealed class DataflowStage<TIn, TOut>',
  '',
  [
    'public readonly Queue<TIn> Input = new();',
    'public readonly Queue<TOut> Output = new();',
    'private readonly Queue<DataflowSlot<TOut>> _line = new();',
    'private readonly List<DataflowLink<TOut>> _links = new();',
    'private readonly List<Action> _retries = new();',
    'private readonly List<TaskCompletionSource<bool>> _watchers = new();',
    'private readonly List<Exception> _faults = new();',
    'private readonly TaskCompletionSource _done = new(TaskCreationOptions.RunContinuationsAsynchronously);',
    'private readonly Func<TIn, ValueTask<IEnumerable<TOut>>> _work',
    'private readonly int _capacity',
    'private readonly int _mostWorkers',
    'private readonly bool _keepsOrder',
    'private readonly TaskScheduler _scheduler',
    'private int _workers',
    'private int _inProgress',
    'private bool _isDeclining',
    'private bool _isCanceled',
    'private bool _isPumping',
    'private bool _hasChanged',
    // For a block that does no work on a thread: moves input to output at once, and is told when no more will come.
    'public Action<bool> Pass',
    'public Func<int> HeldCount',
    // A broadcast block offers each item to every target, and keeps the last.
    'public Func<TOut, TOut> Clone',
    'private TOut _latest',
    'private bool _hasLatest',
    'public Task Completion => _done.Task;',
    'private bool IsStopping => _isCanceled || _faults.Count > 0;',
    `public DataflowStage(DataflowBlockOptions options, Func<TIn, ValueTask<IEnumerable<TOut>>> work) {
      _work = work;
      _capacity = options.BoundedCapacity < 0 ? int.MaxValue : options.BoundedCapacity;
      int most = (options as ExecutionDataflowBlockOptions)?.MaxDegreeOfParallelism ?? 1;
      _mostWorkers = most < 0 ? int.MaxValue : most;
      _keepsOrder = options.EnsureOrdered;
      _scheduler = options.TaskScheduler;
      options.CancellationToken.Register(() => Change(() => _isDeclining = _isCanceled = true));
    }`,
    'public void Change(Action change) { lock (DataflowNetwork.Gate) { change(); Pump(); } }',
    'public T Read<T>(Func<T> read) { lock (DataflowNetwork.Gate) return read(); }',
    'public void Complete() => Change(() => _isDeclining = true);',
    // A working block that has been completed loses its waiting items, but not with this exception.
    'public void Fault(Exception exception) => Change(() => { if (!_isDeclining || _work == null) _faults.Add(exception); else Input.Clear(); _isDeclining = true; });',
    // True if it took the item, false if it never will, and null if it is full and will call `retry` when that changes.
    `public bool? Offer(TIn item, Action retry) {
      lock (DataflowNetwork.Gate) {
        if (_isDeclining) return false;
        if (Input.Count + _inProgress + (HeldCount?.Invoke() ?? Output.Count) >= _capacity) {
          if (retry != null && !_retries.Contains(retry)) _retries.Add(retry);
          return null;
        }
        Input.Enqueue(item);
        if (_work != null && _workers < _mostWorkers) {
          _workers++;
          Task.Factory.StartNew(() => WorkAsync(), CancellationToken.None, TaskCreationOptions.DenyChildAttach, _scheduler);
        }
        Pump();
        return true;
      }
    }`,
    `private async Task WorkAsync() {
      while (true) {
        TIn item;
        var slot = new DataflowSlot<TOut>();
        lock (DataflowNetwork.Gate) {
          if (IsStopping || !Input.TryDequeue(out item)) { _workers--; Pump(); return; }
          _inProgress++;
          if (_keepsOrder) _line.Enqueue(slot);
        }
        var results = new List<TOut>();
        Exception fault = null;
        try { results.AddRange(await _work(item) ?? Enumerable.Empty<TOut>()); }
        catch (OperationCanceledException) { }
        catch (Exception e) { fault = e; }
        Change(() => {
          slot.Results = results;
          if (!_keepsOrder) _line.Enqueue(slot);
          if (fault != null) { _faults.Add(fault); _isDeclining = true; }
        });
      }
    }`,
    // Offering an item can lead back here, by way of a target that has made room.
    `private void Pump() {
      _hasChanged = true;
      if (_isPumping) return;
      _isPumping = true;
      while (_hasChanged) { _hasChanged = false; Move(); }
      _isPumping = false;
    }`,
    `private void Move() {
      Pass?.Invoke(_isDeclining);
      for (; _line.Count > 0 && _line.Peek().Results != null; _inProgress--) foreach (TOut result in _line.Dequeue().Results) Output.Enqueue(result);
      if (IsStopping) { Input.Clear(); Output.Clear(); }
      if (Clone != null) Broadcast();
      else while (Output.Count > 0 && _links.Exists(link => link.Offer(Output.Peek(), Pump))) Output.Dequeue();
      Action[] retries = _retries.ToArray();
      _retries.Clear();
      foreach (Action retry in retries) retry();
      bool isOver = _isDeclining && _workers + Input.Count + Output.Count == 0;
      if (isOver || Output.Count > 0 || _hasLatest) {
        foreach (var watcher in _watchers) watcher.TrySetResult(!isOver);
        _watchers.Clear();
      }
      if (!isOver) return;
      if (_faults.Count > 0) _done.TrySetException(_faults);
      else if (_isCanceled) _done.TrySetCanceled();
      else _done.TrySetResult();
    }`,
    `private void Broadcast() {
      foreach (var link in _links) if (link.IsBehind && _hasLatest && Output.Count == 0) link.Offer(Clone(_latest), Pump);
      while (Output.Count > 0) {
        _latest = Output.Dequeue();
        _hasLatest = true;
        foreach (var link in _links) link.Offer(Clone(_latest), Pump);
      }
    }`,
    `public IDisposable LinkTo(ITargetBlock<TOut> target, DataflowLinkOptions options, Predicate<TOut> filter) {
      var link = new DataflowLink<TOut> { Target = target ?? throw new ArgumentNullException("target"), Filter = filter, Left = options.MaxMessages, IsBehind = true };
      Change(() => _links.Insert(options.Append ? _links.Count : 0, link));
      if (options.PropagateCompletion) Completion.ContinueWith(done => {
        if (Read(() => link.IsDisposed)) return;
        if (done.IsFaulted) target.Fault(done.Exception); else target.Complete();
      }, TaskScheduler.Default);
      return link;
    }`,
    `public bool TryReceive(Predicate<TOut> filter, out TOut item) {
      lock (DataflowNetwork.Gate) {
        bool isThere = Clone != null ? _hasLatest : Output.Count > 0;
        item = !isThere ? default : Clone != null ? Clone(_latest) : Output.Peek();
        if (!isThere || filter?.Invoke(item) == false) { item = default; return false; }
        if (Clone == null) Change(() => Output.Dequeue());
        return true;
      }
    }`,
    `public Task<bool> WhenAvailable() {
      var watcher = new TaskCompletionSource<bool>(TaskCreationOptions.RunContinuationsAsynchronously);
      Change(() => _watchers.Add(watcher));
      return watcher.Task;
    }`,
  ].map((signature) => hidden(signature)),
);

export const stageTypes: readonly NativeType[] = [network, link, slot, stage];
