ShowCount();

void ShowCount()
{
    Task<int> count = Task.Run(async () => await CountPhotosAsync());
    Console.WriteLine($"{count.Result} photos");
}

async Task<int> CountPhotosAsync()
{
    await Task.Delay(1000);
    return 212;
}
