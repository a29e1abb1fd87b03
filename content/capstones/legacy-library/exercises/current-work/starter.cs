public static class Work
{
    [ThreadStatic] private static UnitOfWork current;

    public static UnitOfWork Current =>
        current ?? throw new InvalidOperationException("There is no unit of work.");

    public static void Run(Action operation)
    {
        if (current != null)
        {
            operation(); // joins the operation that is under way
            return;
        }

        using var unit = new UnitOfWork();
        current = unit;
        try
        {
            operation();
            unit.Save();
        }
        finally
        {
            current = null;
        }
    }

    public static Task RunAsync(Func<Task> operation)
    {
        Run(() => operation());
        return Task.CompletedTask;
    }
}
