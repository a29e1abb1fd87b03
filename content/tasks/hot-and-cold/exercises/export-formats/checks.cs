using AwaitLab;
using Xunit;

public class ExportChecks
{
    [Fact(DisplayName = "Exporter works with both formats")]
    public async Task ExportsBoth()
    {
        var codec = new Codec { Extension = "opus", TakesMs = 60 };
        string local = await new Exporter().ExportAsync("reel", new LocalFormat(codec));
        Assert.True(local == "Exported reel.opus", $"The codec made reel.opus, but the exporter said \"{local}\".");

        var service = new MasteringService { Extension = "aiff" };
        string cloud = await new Exporter().ExportAsync("waltz", new CloudFormat(service));
        Assert.True(cloud == "Exported waltz.aiff", $"The service made waltz.aiff, but the exporter said \"{cloud}\".");
        Assert.True(codec.Calls == 1 && service.Calls == 1,
            $"Each track should be encoded once. Calls to the codec: {codec.Calls}. Calls to the service: {service.Calls}.");
    }

    [Fact(DisplayName = "A caller only has to await EncodeAsync")]
    public async Task ReturnsHotTasks()
    {
        foreach (IFormat format in new IFormat[] { new LocalFormat(new Codec { Extension = "ogg", TakesMs = 60 }), new CloudFormat(new MasteringService { Extension = "ogg" }) })
        {
            Task<string> encoding = format.EncodeAsync("demo");
            Assert.True(encoding.Status != TaskStatus.Created,
                $"{format.GetType().Name} returned a task that has not been started. The preview pane would await it for ever.");
            string file = await encoding;
            Assert.True(file == "demo.ogg", $"{format.GetType().Name} should have given demo.ogg, but gave \"{file}\".");
        }
    }

    [Fact(DisplayName = "The window stays alive, and no thread sits blocked")]
    public async Task StaysAlive()
    {
        await new Exporter().ExportAsync("reel", new LocalFormat(new Codec()));
        await new Exporter().ExportAsync("waltz", new CloudFormat(new MasteringService()));
        await Lab.WhenIdle();
        Assert.True(Lab.LongestUiFreezeMs < 200, $"The window was frozen for {Lab.LongestUiFreezeMs} ms during an export.");

        Task<string> preview = new LocalFormat(new Codec()).EncodeAsync("sketch");
        if (preview.Status != TaskStatus.Created) await preview; // a cold task is for another goal to judge
        await Lab.WhenIdle();
        Assert.True(Lab.LongestUiFreezeMs < 200, $"The window was frozen for {Lab.LongestUiFreezeMs} ms when the preview pane called EncodeAsync.");
        Assert.True(Lab.BlockedMs < 200, $"A thread did nothing for {Lab.BlockedMs} ms but wait.");
    }
}
