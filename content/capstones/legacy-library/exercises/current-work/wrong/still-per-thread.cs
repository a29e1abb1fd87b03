// fails: Operations that overlap each have their own unit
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

    public static async Task RunAsync(Func<Task> operation)
    {
        if (current != null)
        {
            await operation();
            return;
        }

        using var unit = new UnitOfWork();
        current = unit;
        try
        {
            await operation();
            await unit.SaveAsync();
        }
        finally
        {
            current = null;
        }
    }
}
