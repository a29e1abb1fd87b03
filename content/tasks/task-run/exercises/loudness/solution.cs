using System.Windows;
using System.Windows.Controls;

public class AlbumWindow : Window
{
    public TextBox Target { get; } = new();
    public Button Level { get; } = new();
    public ProgressBar Bar { get; } = new();
    public TextBlock Status { get; } = new();

    private readonly Leveller leveller;
    private readonly string[] tracks;

    public AlbumWindow(Leveller leveller, string[] tracks)
    {
        this.leveller = leveller;
        this.tracks = tracks;
        Bar.Maximum = tracks.Length;
        Level.Click += OnLevel;
    }

    private async void OnLevel(object sender, RoutedEventArgs e)
    {
        Status.Text = "Levelling...";

        // Both of these need the UI thread: one reads a control, and the other
        // notes the context to which it will send its reports.
        int target = int.Parse(Target.Text);
        var progress = new Progress<int>(done => Bar.Value = done);

        int clipped = await Task.Run(() => LevelAll(target, progress));
        Status.Text = $"Done, {clipped} samples clipped";
    }

    // Runs on a pool thread, and touches no control.
    private int LevelAll(int target, IProgress<int> progress)
    {
        int clipped = 0;
        for (int i = 0; i < tracks.Length; i++)
        {
            clipped += leveller.Apply(tracks[i], target);
            progress.Report(i + 1);
        }
        return clipped;
    }
}
