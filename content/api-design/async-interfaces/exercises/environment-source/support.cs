public record Limit(string Key, int Value);

public interface ILimitSource
{
    // The task's result is null if this source does not have the key.
    // A value that is not a number faults the task with a FormatException.
    // A token that has been cancelled gives a cancelled task.
    // The call itself never throws: callers ask every source before they await any.
    Task<Limit> FindAsync(string key, CancellationToken token);

    // FindAsync gives the old values until this is called, and the new ones once its task has finished.
    Task ReloadAsync();
}

static class Demo
{
    static async Task Main()
    {
        var variables = new Dictionary<string, string> { ["SEATS"] = "25", ["UPLOADS"] = "many" };
        ILimitSource source = new EnvironmentSource(variables);
        foreach (string key in new[] { "seats", "projects", "uploads" })
            Console.WriteLine($"{key}: {Describe(() => source.FindAsync(key, default))}");
        Console.WriteLine($"reload: {Describe(source.ReloadAsync)}");
    }

    internal static string Describe(Func<Task> call)
    {
        Task task;
        try { task = call(); }
        catch (Exception error) { return $"no task, because the call threw {error.GetType().Name}"; }
        if (task == null) return "null instead of a task";
        if (task.Status == TaskStatus.Created) return "a task that nobody has started";
        if (!task.IsCompleted) return "a task that has not finished";
        if (task.IsCanceled) return "a cancelled task";
        if (task.IsFaulted) return $"a task faulted with {task.Exception.InnerException.GetType().Name}";
        return task is Task<Limit> found ? $"a task whose result is {found.Result?.Value.ToString() ?? "null"}" : "a finished task";
    }
}
