Task tail = Task.CompletedTask;
Task<T> Enqueue<T>(Func<Task<T>> work)
{
    Task<T> next = tail.ContinueWith(_ => work(), TaskScheduler.Default).Unwrap();
    tail = next;
    return next;
}
async Task<int> Job(int id, int ms) { Console.WriteLine($"begin {id}"); await Task.Delay(ms); Console.WriteLine($"end {id}"); return 10 / id; }
Task<int>[] jobs = [Enqueue(() => Job(1, 40)), Enqueue(() => Job(0, 1)), Enqueue(() => Job(2, 10))];
await tail;
Console.WriteLine(string.Join(" ", jobs.Select(job => job.Exception?.InnerException?.Message ?? job.Result.ToString())));
