try
{
    Console.WriteLine($"Letter: {await WeighAsync("letter")} g");
    Console.WriteLine($"Anvil: {await WeighAsync("anvil")} g");
}
catch (IOException error)
{
    Console.WriteLine($"Sorry: {error.Message}");
}
finally
{
    Console.WriteLine("Next customer, please");
}

Task<int> WeighAsync(string item)
{
    var source = new TaskCompletionSource<int>();
    Weigh(item,
        grams => source.SetResult(grams),
        error =>
        {
            Console.WriteLine($"  log: {error.Message}");
        });
    return source.Task;
}

// The driver. It returns at once, and calls one of the two actions later.
async void Weigh(string item, Action<int> done, Action<Exception> failed)
{
    await Task.Delay(300);
    if (item == "anvil") failed(new IOException("too heavy"));
    else done(20);
}
