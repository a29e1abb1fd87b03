public static class Work
{
    private static readonly AsyncLocal<UnitOfWork> current = new();

    public static UnitOfWork Current =>
        current.Value ?? throw new InvalidOperationException("There is no unit of work.");

    public static void Run(Action operation) =>
        CoreAsync(() => { operation(); return Task.CompletedTask; }, sync: true).GetAwaiter().GetResult();

    public static Task RunAsync(Func<Task> operation) => CoreAsync(operation, sync: false);

    private static async Task CoreAsync(Func<Task> operation, bool sync)
    {
        using UnitOfWork own = current.Value == null ? new UnitOfWork() : null;
        current.Value ??= own;
        await operation();
        if (own == null) return;
        if (sync) own.Save();
        else await own.SaveAsync();
    }
}
