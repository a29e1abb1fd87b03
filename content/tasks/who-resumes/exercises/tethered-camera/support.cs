using System.Windows;
using System.Windows.Controls;

public sealed class Camera
{
    public event Action<string> ShotTaken;

    // The driver raises the event on a pool thread.
    internal Task PressShutter(string file) => Task.Run(() => ShotTaken?.Invoke(file));
}

public sealed class Darkroom
{
    public async Task<string> MakeThumbnailAsync(string file)
    {
        await Task.Delay(TakesMs(file)).ConfigureAwait(false);
        return $"{file} ({Size} px)";
    }

    internal Func<string, int> TakesMs { get; init; } = file => 300;
    internal int Size { get; init; } = 160;
}

static class Demo
{
    static async Task Main()
    {
        var camera = new Camera();
        var window = new StudioWindow(camera, new Darkroom());

        Console.WriteLine("You import old.raw.");
        window.FileName.Text = "old.raw";
        window.Import.RaiseEvent(new RoutedEventArgs(Button.ClickEvent));
        await Task.Delay(500);
        Console.WriteLine($"Photos in the strip: {window.Strip.Items.Count}");

        Console.WriteLine("You press the shutter.");
        await camera.PressShutter("new.raw");
        await Task.Delay(500);
        Console.WriteLine($"Photos in the strip: {window.Strip.Items.Count}");
    }
}
