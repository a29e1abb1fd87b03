// run: {"host":"wpf","clicks":[{"button":"Load","atMs":300},{"button":"Load","atMs":600},{"button":"cancel","atMs":900},{"button":"Load","atMs":1200}]}
using System.ComponentModel;
using System.Windows;
using System.Windows.Controls;

public partial class MainWindow : Window
{
    readonly Button load = new() { Content = "Load" }, cancel = new() { Name = "cancel", Content = "Stop" };
    readonly ProgressBar bar = new();
    CancellationTokenSource? running;
    bool isSaved;

    public MainWindow()
    {
        Content = new StackPanel { Children = { load, cancel, bar } };
        load.Click += Load_Click;
        cancel.Click += (_, _) => running?.Cancel();
        Loaded += (_, _) => Console.WriteLine("loaded");
        Closed += (_, _) => Console.WriteLine("closed");
    }

    async void Load_Click(object sender, RoutedEventArgs e)
    {
        Console.WriteLine($"click on {((Button)sender).Content}");
        load.IsEnabled = false;
        running = new CancellationTokenSource();
        try
        {
            await Task.Delay(900, running.Token);
            bar.Value = 150;
            Console.WriteLine($"bar at {bar.Value}");
        }
        catch (OperationCanceledException) { Console.WriteLine("cancelled"); }
        finally { load.IsEnabled = true; }
    }

    protected override async void OnClosing(CancelEventArgs e)
    {
        if (isSaved) return;
        e.Cancel = true;
        try { Close(); } catch (InvalidOperationException error) { Console.WriteLine(error.Message); }
        await Task.Delay(50);
        isSaved = true;
        Close();
    }

    static void Main() => new Application().Run(new MainWindow());
}
