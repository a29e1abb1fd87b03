// fails: Each batch gets a run of its own
public class Protocol(Robot robot)
{
    private readonly List<Task<Task>> steps = new();

    public void AddHeat(int degrees)
    {
        steps.Add(new Task<Task>(() => robot.HeatAsync(degrees)));
    }

    public void AddSpin(int rpm)
    {
        steps.Add(new Task<Task>(() => robot.SpinAsync(rpm)));
    }

    public async Task RunAsync()
    {
        foreach (var step in steps)
        {
            step.Start();
            await await step;
        }
    }
}
