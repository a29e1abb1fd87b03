string[] photos = ["sea.jpg", "harbour.jpg"];

foreach (string photo in photos) await UploadAsync(photo);
Console.WriteLine("foreach has finished");

await Task.WhenAll(photos.Select(photo => UploadAsync(photo)));
Console.WriteLine("WhenAll has finished");

await Parallel.ForEachAsync(photos, async (photo, token) => await UploadAsync(photo));
Console.WriteLine("ForEachAsync has finished");

async Task UploadAsync(string photo)
{
    await Task.Delay(photo == "sea.jpg" ? 200 : 500);
    Console.WriteLine($"  {photo} is uploaded");
}
