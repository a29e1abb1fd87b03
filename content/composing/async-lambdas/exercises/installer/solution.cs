public class Installer
{
    private readonly List<(string Name, Func<Task> Work)> steps = new();

    // The compiler prefers this overload for any lambda that can give a task,
    // so the callers are mended without being touched.
    public void Add(string name, Func<Task> work) => steps.Add((name, work));

    // An ordinary step is over when it returns, so its task is a finished one.
    public void Add(string name, Action work) => Add(name, () =>
    {
        work();
        return Task.CompletedTask;
    });

    public async Task<string> RunAsync()
    {
        foreach (var step in steps)
        {
            try
            {
                // Now that Work is a Func<Task>, Task.Run waits for the whole step.
                await Task.Run(step.Work);
            }
            catch (Exception)
            {
                return $"Failed at {step.Name}";
            }
        }
        return "Installed";
    }
}
