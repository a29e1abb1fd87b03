int last = 0;

int[] numbers = await Task.WhenAll(IssueAsync(), IssueAsync());
Console.WriteLine($"Invoices {numbers.Min()} and {numbers.Max()}");

async Task<int> IssueAsync()
{
    await Task.Delay(200);
    return ++last;
}
