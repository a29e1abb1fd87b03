var printing = new List<Task>();
for (int page = 1; page <= 2; page++)
{
    int copy = page;
    printing.Add(AfterAsync(200 * page, () => Console.WriteLine($"page is {page}, copy is {copy}")));
}
await Task.WhenAll(printing);

static async Task AfterAsync(int ms, Action job)
{
    await Task.Delay(ms);
    job();
}
