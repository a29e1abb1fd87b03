Action sweep = async () => await WorkAsync("floor", 600);

await Chores.DoAsync("floor", sweep);
await Chores.DoAsync("till", () => WorkAsync("till", 300));
await Chores.DoAsync("shutters", () => { WorkAsync("shutters", 600); });
await Task.Delay(1000);

async Task WorkAsync(string chore, int ms)
{
    await Task.Delay(ms);
    Console.WriteLine($"Finished: {chore}");
}

static class Chores
{
    public static Task DoAsync(string chore, Action work)
    {
        work();
        Console.WriteLine($"Reported: {chore}");
        return Task.CompletedTask;
    }

    public static async Task DoAsync(string chore, Func<Task> work)
    {
        await work();
        Console.WriteLine($"Reported: {chore}");
    }
}
