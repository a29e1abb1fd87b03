try
{
    Print(copies: 0);
}
catch (ArgumentException)
{
    Console.WriteLine("Ask for at least one copy");
}
await Task.Delay(1000);

async void Print(int copies)
{
    if (copies < 1) throw new ArgumentException("no copies");
    await Task.Delay(100 * copies);
}
