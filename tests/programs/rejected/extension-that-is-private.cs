Console.WriteLine(await Task.FromResult(1).Doubled());
Func<Task<int>> later = Task.FromResult(1).Doubled;

static class Extensions
{
    static async Task<int> Doubled(this Task<int> task) => 2 * await task;
}
