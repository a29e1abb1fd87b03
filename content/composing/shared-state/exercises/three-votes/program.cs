using System.Collections.Concurrent;

var votes = new ConcurrentDictionary<string, int>();
votes["Pizza"] = 0;

await Task.WhenAll(VoteAsync("Pizza"), VoteAsync("Pizza"), VoteAsync("Pizza"));
Console.WriteLine($"Pizza has {votes["Pizza"]} of 3 votes");

async Task VoteAsync(string dish)
{
    await Task.Delay(100); // checks who is voting
    votes[dish]++;
}
