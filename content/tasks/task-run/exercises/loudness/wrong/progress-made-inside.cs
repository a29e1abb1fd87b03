// fails: The bar counts the tracks as they are done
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
        int clipped = 0;
        int target = int.Parse(Target.Text);
        await Task.Run(() =>
        {
            IProgress<int> progress = new Progress<int>(done => Bar.Value = done);
            for (int i = 0; i < tracks.Length; i++)
            {
                clipped += leveller.Apply(tracks[i], target);
                progress.Report(i + 1);
            }
        });
        Status.Text = $"Done, {clipped} samples clipped";
    }
}
