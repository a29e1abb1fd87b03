using System.Threading.Channels;

await ShipAsync("Unbounded", Channel.CreateUnbounded<int>());
await ShipAsync("Room for 2", Channel.CreateBounded<int>(2));

async Task ShipAsync(string kind, Channel<int> channel)
{
    int uploaded = 0;
    Task uploading = UploadAsync();
    for (int batch = 1; batch <= 8; batch++) await channel.Writer.WriteAsync(batch);
    Console.WriteLine($"{kind}: 8 read, {uploaded} uploaded");
    channel.Writer.Complete();
    await uploading;

    async Task UploadAsync()
    {
        await foreach (int batch in channel.Reader.ReadAllAsync())
        {
            await Task.Delay(250);
            uploaded++;
        }
    }
}
