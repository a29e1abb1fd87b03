using System.Collections.Concurrent;

int last = 0, largest = 0;
var issued = new ConcurrentQueue<int>();
var sync = new object();

await Task.WhenAll(IssueAsync(80), IssueAsync(35));
Console.WriteLine($"Invoices {string.Join(" and ", issued.Order())}, the largest for {largest}");

async Task IssueAsync(int amount)
{
    await Task.Delay(200);
    int number = Interlocked.Increment(ref last);
    issued.Enqueue(number);
    lock (sync)
    {
        if (amount > largest) largest = amount;
    }
}
