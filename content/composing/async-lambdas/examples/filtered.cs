string[] photos = ["sea.jpg", "harbour.jpg"];

bool[] isNew = await Task.WhenAll(photos.Select(photo => IsNewAsync(photo)));
var fresh = photos.Where((photo, index) => isNew[index]);
Console.WriteLine($"To upload: {string.Join(", ", fresh)}");

async Task<bool> IsNewAsync(string photo)
{
    await Task.Delay(300);
    return photo != "sea.jpg";
}
