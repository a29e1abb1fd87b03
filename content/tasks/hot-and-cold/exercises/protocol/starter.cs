public class Protocol(Robot robot)
{
    private readonly List<Task> steps = new();

    public void AddHeat(int degrees)
    {
        steps.Add(robot.HeatAsync(degrees));
    }

    public void AddSpin(int rpm)
    {
        steps.Add(robot.SpinAsync(rpm));
    }

    public async Task RunAsync()
    {
        foreach (var step in steps)
            await step;
    }
}
