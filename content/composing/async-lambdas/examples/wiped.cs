List<string> photos = ["sea.jpg", "harbour.jpg"];

photos.ForEach(async photo => await UploadAsync(photo));
Console.WriteLine("Backup complete. Wiping the card.");

await Task.Delay(1200); // the app stays open

async Task UploadAsync(string photo)
{
    await Task.Delay(photo == "sea.jpg" ? 400 : 800);
    Console.WriteLine($"  {photo} is uploaded");
}
