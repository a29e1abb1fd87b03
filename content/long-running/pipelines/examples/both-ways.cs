using System.Threading.Channels;

foreach (string broken in new[] { "device", "server" })
{
    var channel = Channel.CreateBounded<int>(2);
    using var stop = new CancellationTokenSource();
    try { await Task.WhenAll(ReadAsync(), UploadAsync()); }
    catch (IOException error) { Console.WriteLine($"Caught: {error.Message}"); }

    async Task ReadAsync()
    {
        try
        {
            for (int batch = 1; batch <= 8; batch++)
            {
                if (broken == "device" && batch == 3) throw new IOException("No device");
                await channel.Writer.WriteAsync(batch, stop.Token);
            }
        }
        finally { channel.Writer.Complete(); }
    }

    async Task UploadAsync()
    {
        try
        {
            await foreach (int batch in channel.Reader.ReadAllAsync())
            {
                await Task.Delay(250);
                if (broken == "server" && batch == 2) throw new IOException("No server");
                Console.WriteLine($"Uploaded batch {batch}");
            }
        }
        finally { stop.Cancel(); }
    }
}
