IAsyncEnumerable<int> stream = ReadAsync();
Console.WriteLine("The call has returned");

await using IAsyncEnumerator<int> reader = stream.GetAsyncEnumerator();
try
{
    while (await reader.MoveNextAsync())
        Console.WriteLine($"  {reader.Current} degrees");
}
catch (IOException error)
{
    Console.WriteLine($"MoveNextAsync threw: {error.Message}");
}

async IAsyncEnumerable<int> ReadAsync()
{
    Console.WriteLine("Connecting");
    await Task.Delay(200);
    yield return 6;
    throw new IOException("The line went dead");
}
