// fails: A run takes the steps in order, one at a time
public class Protocol(Robot robot)
{
    private readonly List<Task> steps = new();

    public void AddHeat(int degrees)
    {
        steps.Add(new Task(async () => await robot.HeatAsync(degrees)));
    }

    public void AddSpin(int rpm)
    {
        steps.Add(new Task(async () => await robot.SpinAsync(rpm)));
    }

    public async Task RunAsync()
    {
        foreach (var step in steps)
        {
            step.Start();
            await step;
        }
    }
}
