string[] photos = ["sea.jpg", "huge.raw"];
try
{
    Parallel.ForEach(photos, async photo => await UploadAsync(photo));
    Console.WriteLine("Backup complete");
}
catch (Exception)
{
    Console.WriteLine("Backup failed");
}
await Task.Delay(2000); // the app stays open

async Task UploadAsync(string photo)
{
    await Task.Delay(500);
    if (photo == "huge.raw") throw new IOException("The file is too large");
}
