using System.Threading.Channels;
Channel<int> jobs = Channel.CreateBounded<int>(1), results = Channel.CreateUnbounded<int>();
static async Task WorkAsync(ChannelReader<int> input, ChannelWriter<int> output)
{
    await foreach (int n in input.ReadAllAsync()) { await Task.Delay(n % 3); await output.WriteAsync(n * n); }
}
Task[] workers = [.. Enumerable.Range(0, 3).Select(_ => WorkAsync(jobs, results))];
for (int n = 1; n <= 10; n++) await jobs.Writer.WriteAsync(n);
jobs.Writer.Complete();
await Task.WhenAll(workers);
results.Writer.Complete();
int sum = 0;
await foreach (int square in results.Reader.ReadAllAsync()) sum += square;
Console.WriteLine(sum);
