// fails: Inner operations join the outer one, and fail with it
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

    public static async Task RunAsync(Func<Task> operation)
    {
        // What an async method puts in an AsyncLocal never reaches its caller, so there is nothing to undo.
        using var unit = new UnitOfWork();
        current.Value = unit;
        await operation().ConfigureAwait(false);
        await unit.SaveAsync().ConfigureAwait(false);
    }
}
