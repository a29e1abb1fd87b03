int degrees = 20;

Task<int> reading = ReadAsync();
Console.WriteLine($"The task says {await reading}");
Console.WriteLine($"The task says {await reading}");

Func<Task<int>> read = () => ReadAsync();
Console.WriteLine("The function is made");
Console.WriteLine($"The function says {await read()}");
Console.WriteLine($"The function says {await read()}");

async Task<int> ReadAsync()
{
    Console.WriteLine("  asking the thermometer");
    await Task.Delay(200);
    return degrees += 5; // the flask is warming up
}
