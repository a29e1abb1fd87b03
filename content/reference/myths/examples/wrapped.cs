Console.WriteLine(Task.Run(() => FetchAsync("Called inside")).Result);

Task<string> started = FetchAsync("Called before");
Console.WriteLine(Task.Run(() => started).Result);

async Task<string> FetchAsync(string how)
{
    await Task.Delay(200);
    return $"{how}: finished";
}
