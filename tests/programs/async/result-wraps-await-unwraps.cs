static async Task<int> FailAsync() { await Task.Delay(5); throw new InvalidOperationException("boom"); }
static void Try(string how, Action action)
{
    try { action(); } catch (Exception e) { Console.WriteLine($"{how}: {e.GetType().Name}: {e.Message} [{e.InnerException?.GetType().Name}]"); }
}
Try("Result", () => _ = FailAsync().Result);
Try("Wait", () => FailAsync().Wait());
Try("GetResult", () => FailAsync().GetAwaiter().GetResult());
Task<int> canceled = Task.FromCanceled<int>(new CancellationToken(true));
Try("Result", () => _ = canceled.Result);
Try("GetResult", () => canceled.GetAwaiter().GetResult());
Try("nested", () => Task.Run(() => FailAsync().Result).Wait());
