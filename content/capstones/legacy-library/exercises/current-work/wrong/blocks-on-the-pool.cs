// fails: Saves an operation that waits and changes threads, and holds none
public static class Work
{
    // This follows an operation from thread to thread, and is not shared by others on the same thread.
    private static readonly AsyncLocal<UnitOfWork> current = new();

    public static UnitOfWork Current =>
        current.Value ?? throw new InvalidOperationException("There is no unit of work.");

    public static void Run(Action operation)
    {
        if (current.Value != null)
        {
            operation(); // joins the operation that is under way
            return;
        }

        using var unit = new UnitOfWork();
        current.Value = unit;
        try
        {
            operation();
            unit.Save();
        }
        finally
        {
            current.Value = null;
        }
    }

    public static Task RunAsync(Func<Task> operation) =>
        Task.Run(() => Run(() => operation().GetAwaiter().GetResult()));
}
