using System.Windows;
using System.Windows.Controls;
using AwaitLab;
using Xunit;

public class StudioChecks
{
    static void Expect(StudioWindow window, string expected, string when)
    {
        string shown = string.Join(", ", window.Strip.Items.Cast<object>());
        Assert.True(shown == expected, $"{when}, the strip should hold [{expected}]. It held [{shown}].");
    }

    [Fact(DisplayName = "The shutter adds each thumbnail as soon as it is made")]
    public async Task ShutterWorks()
    {
        var camera = new Camera();
        var window = new StudioWindow(camera, new Darkroom { Size = 96, TakesMs = file => file == "big.raw" ? 1100 : 200 });
        Task first = camera.PressShutter("big.raw");
        await Task.Delay(110);
        Task second = camera.PressShutter("small.raw");
        await Task.Delay(520);
        Expect(window, "small.raw (96 px)", "With the second shot's thumbnail made and the first still in the darkroom");
        await Task.Delay(790);
        Expect(window, "small.raw (96 px), big.raw (96 px)", "With both thumbnails made");
        await first;
        await second;
    }

    [Fact(DisplayName = "Import still works")]
    public async Task ImportWorks()
    {
        var window = new StudioWindow(new Camera(), new Darkroom { Size = 240 });
        window.FileName.Text = "pier.raw";
        window.Import.RaiseEvent(new RoutedEventArgs(Button.ClickEvent));
        await Task.Delay(610);
        Expect(window, "pier.raw (240 px)", "After a click on Import");
    }

    [Fact(DisplayName = "No thread is tied up while the darkroom works")]
    public async Task HoldsNoThread()
    {
        var camera = new Camera();
        var window = new StudioWindow(camera, new Darkroom { TakesMs = file => 800 });
        await camera.PressShutter("dunes.raw");
        await Lab.WhenIdle();
        window.FileName.Text = "pier.raw";
        window.Import.RaiseEvent(new RoutedEventArgs(Button.ClickEvent));
        await Lab.WhenIdle();
        Assert.True(Lab.ThreadTimeMs < 200, $"A thread was held for {Lab.ThreadTimeMs} ms, only to wait for a thumbnail.");
    }
}
