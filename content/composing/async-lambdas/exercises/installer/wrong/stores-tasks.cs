// fails: Nothing starts before RunAsync
public class Installer
{
    private readonly List<(string Name, Task Work)> steps = new();

    public void Add(string name, Action work) => steps.Add((name, Task.Run(work)));

    public void Add(string name, Func<Task> work) => steps.Add((name, work()));

    public async Task<string> RunAsync()
    {
        foreach (var step in steps)
        {
            try
            {
                await step.Work;
            }
            catch (Exception)
            {
                return $"Failed at {step.Name}";
            }
        }
        return "Installed";
    }
}
