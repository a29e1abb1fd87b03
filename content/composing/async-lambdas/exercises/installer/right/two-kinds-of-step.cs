public class Installer
{
    private readonly List<(string Name, Action Plain, Func<Task> Pausing)> steps = new();

    public void Add(string name, Action work) => steps.Add((name, work, null));

    public void Add(string name, Func<Task> work) => steps.Add((name, null, work));

    public async Task<string> RunAsync()
    {
        foreach (var step in steps)
        {
            try
            {
                if (step.Plain != null) step.Plain();
                else await step.Pausing();
            }
            catch (Exception)
            {
                return $"Failed at {step.Name}";
            }
        }
        return "Installed";
    }
}
