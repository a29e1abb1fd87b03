Task label = PrintLabelAsync();
try
{
    await Task.Delay(600);
    Console.WriteLine("parcel packed");
    await label;
    Console.WriteLine("label stuck on");
}
catch (IOException)
{
    Console.WriteLine("no label");
}

async Task PrintLabelAsync()
{
    try
    {
        await Task.Delay(200);
        throw new IOException("paper jam");
    }
    finally
    {
        Console.WriteLine("printer off");
    }
}
