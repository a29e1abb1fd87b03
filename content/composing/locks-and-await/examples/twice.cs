var gate = new SemaphoreSlim(1, 1);
await SwapAsync();

async Task SwapAsync()
{
    await gate.WaitAsync();
    try
    {
        Console.WriteLine("The old seat is given back");
        await BuyAsync();
    }
    finally { gate.Release(); }
}

async Task BuyAsync()
{
    await gate.WaitAsync();
    try { Console.WriteLine("The new seat is bought"); }
    finally { gate.Release(); }
}
