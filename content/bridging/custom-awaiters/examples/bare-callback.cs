try
{
    var awaiter = LoadAsync().GetAwaiter();
    awaiter.OnCompleted(() => Console.WriteLine(awaiter.GetResult()));
    Console.WriteLine("Loading");
    await Task.Delay(1000);
}
catch (IOException) { Console.WriteLine("Could not load"); }

async Task<string> LoadAsync()
{
    await Task.Delay(200);
    throw new IOException("offline");
}
