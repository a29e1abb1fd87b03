import { describe, expect, test } from 'vitest';
import { run } from '../engine';

const usings = 'using System.Windows; using System.Windows.Controls; using System.Windows.Threading;';

function printed(host, text) {
  const { outcome, stdout, diagnostics } = run([{ name: 'Program.cs', text: `${usings}\n${text}` }], { host });
  expect({ outcome, errors: diagnostics.filter(({ severity }) => severity !== 'warning') }).toEqual({
    outcome: 'completed',
    errors: [],
  });
  return stdout;
}

test.each([
  ['console', 'none False, none True'],
  ['aspnetcore', 'none True, none True'],
  ['aspnet', 'AspNetSynchronizationContext True, AspNetSynchronizationContext True'],
  ['wpf', 'DispatcherSynchronizationContext False, DispatcherSynchronizationContext False'],
  ['winforms', 'WindowsFormsSynchronizationContext False, WindowsFormsSynchronizationContext False'],
  ['unity', 'UnitySynchronizationContext False, UnitySynchronizationContext False'],
])('the context and thread before and after an await under %s', (host, expected) => {
  const text = `
    string Where() => $"{SynchronizationContext.Current?.GetType().Name ?? "none"} {Thread.CurrentThread.IsThreadPoolThread}";
    string before = Where();
    await Task.Delay(1);
    Console.Write($"{before}, {Where()}");`;
  expect(printed(host, text)).toBe(expected);
});

test.each([
  ['wpf', 'set resumed '],
  ['winforms', 'resumed set '],
])('a task completed in a later message of %s', (host, expected) => {
  const text = `
    var signal = new TaskCompletionSource();
    async Task ListenAsync() { await signal.Task; Console.Write("resumed "); }
    Task listener = ListenAsync();
    await Task.Yield();
    signal.SetResult();
    Console.Write("set ");
    await listener;`;
  expect(printed(host, text)).toBe(expected);
});

test('unity runs posts once a frame', () => {
  expect(
    run([{ name: 'Program.cs', text: 'for (int i = 0; i < 60; i++) await Task.Yield();' }], { host: 'unity' })
      .virtualMs,
  ).toBe(1000);
});

describe('wpf', () => {
  test('stays open for an async void click handler', () => {
    const text = `
      var button = new Button();
      var status = new TextBlock();
      button.Click += async (sender, e) => { status.Text = "loading"; await Task.Delay(100); Console.Write($"{status.Text} {sender == button}"); };
      button.RaiseEvent(new RoutedEventArgs(Button.ClickEvent));`;
    expect(printed('wpf', text)).toBe('loading True');
  });

  test('the dispatcher carries calls, results and exceptions across threads', () => {
    const text = `
      var list = new ListBox();
      await Task.Run(async () => {
        Console.Write(list.CheckAccess());
        list.Dispatcher.Invoke(() => { list.Items.Add("a"); });
        await list.Dispatcher.BeginInvoke(new Action<int>(n => list.Items.Add(n)), 2);
        Console.Write(await Application.Current.Dispatcher.InvokeAsync(() => list.Items.Count));
        try { list.Dispatcher.Invoke(() => int.Parse("x")); } catch (FormatException) { Console.Write("!"); }
      });
      foreach (object item in list.Items) Console.Write(item);`;
    expect(printed('wpf', text)).toBe('False2!a2');
  });

  test('messages run by priority, then in order', () => {
    const text = `
      Dispatcher ui = Dispatcher.CurrentDispatcher;
      ui.InvokeAsync(() => Console.Write("c"), DispatcherPriority.Background);
      ui.InvokeAsync(() => Console.Write("a"));
      ui.InvokeAsync(() => Console.Write("b"));`;
    expect(printed('wpf', text)).toBe('abc');
  });

  test('a timer ticks only while the UI thread is free', () => {
    const text = `
      var timer = new DispatcherTimer { Interval = TimeSpan.FromMilliseconds(100) };
      timer.Tick += (_, _) => Console.Write(".");
      timer.Start();
      await Task.Delay(250);
      Console.Write("[");
      Thread.Sleep(1000);
      Console.Write("]");
      await Task.Delay(50);`;
    expect(printed('wpf', text)).toBe('..[].');
  });

  test('a progress bar keeps its value in range', () => {
    expect(printed('wpf', 'var bar = new ProgressBar { Value = 150 }; Console.Write(bar.Value);')).toBe('100');
  });
});
