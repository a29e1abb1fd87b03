IAsyncEnumerable<int> frosts = ReadAsync().Where(degrees => degrees < 0);

Console.WriteLine($"{await frosts.CountAsync()} frosts");
Console.WriteLine($"The worst was {await frosts.MinAsync()}");

async IAsyncEnumerable<int> ReadAsync()
{
    Console.WriteLine("Downloading the whole season");
    await Task.Delay(400);
    foreach (int degrees in new[] { 4, -2, 1, -5 }) yield return degrees;
}
