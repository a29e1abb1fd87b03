string[] photos = ["sea.jpg", "harbour.jpg"];

var fresh = photos.Where(async photo => await IsNewAsync(photo));

async Task<bool> IsNewAsync(string photo)
{
    await Task.Delay(300);
    return photo != "sea.jpg";
}
