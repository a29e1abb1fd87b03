using System.Threading.Channels;

var channel = Channel.CreateBounded<int>(2);
try
{
    await Task.WhenAll(ReadAsync(), UploadAsync());
}
catch (IOException error)
{
    Console.WriteLine($"Caught: {error.Message}");
}

async Task ReadAsync()
{
    for (int batch = 1; batch <= 8; batch++)
    {
        await channel.Writer.WriteAsync(batch);
    }
    channel.Writer.Complete();
}

async Task UploadAsync()
{
    await foreach (int batch in channel.Reader.ReadAllAsync())
    {
        Console.WriteLine($"Uploading batch {batch}");
        await Task.Delay(250);
        if (batch == 2) throw new IOException("The server is full");
    }
}
