// fails: No thread is tied up while a step waits
public class Installer
{
    private readonly List<(string Name, Action Work)> steps = new();

    public void Add(string name, Action work) => steps.Add((name, work));

    public void Add(string name, Func<Task> work) => steps.Add((name, () => work().Wait()));

    public async Task<string> RunAsync()
    {
        foreach (var step in steps)
        {
            try
            {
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
