using System;
using System.Threading;
using Avalonia;
using Avalonia.Headless;
using Avalonia.Threading;

namespace AwaitLab.Oracle;

/// <summary>A real UI dispatcher, which shares WPF's design: its queue, priorities, `Invoke` and nested frames.</summary>
public sealed class AvaloniaLoop : MessageLoop
{
    /// <summary>By WPF's numbers. Avalonia has no `DataBind` of its own.</summary>
    static readonly DispatcherPriority[] Priorities =
    [
        DispatcherPriority.Inactive, DispatcherPriority.SystemIdle, DispatcherPriority.ApplicationIdle, DispatcherPriority.ContextIdle,
        DispatcherPriority.Background, DispatcherPriority.Input, DispatcherPriority.Loaded, DispatcherPriority.Render,
        DispatcherPriority.Render, DispatcherPriority.Normal, DispatcherPriority.Send,
    ];

    static AvaloniaLoop() => AppBuilder.Configure<Application>().UseHeadless(new AvaloniaHeadlessPlatformOptions()).SetupWithoutStarting();

    public override SynchronizationContext OwnContext { get; } =
        Dispatcher.UIThread.Invoke(() => SynchronizationContext.Current, DispatcherPriority.Normal);

    public override void Post(Action message, int priority) => Dispatcher.UIThread.Post(message, Priorities[priority]);

    public override object Invoke(Func<object> work, int priority) => Dispatcher.UIThread.Invoke(work, Priorities[priority]);

    public override IFrame NewFrame() => new Frame();

    public override void Drain() => Dispatcher.UIThread.RunJobs();

    sealed class Frame : IFrame
    {
        readonly DispatcherFrame frame = new();

        public bool Continue { get => frame.Continue; set => frame.Continue = value; }

        public void Push() => Dispatcher.UIThread.PushFrame(frame);
    }
}
