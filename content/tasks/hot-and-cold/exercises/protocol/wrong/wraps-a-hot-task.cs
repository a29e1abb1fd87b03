// fails: Adding a step does not move the robot
public class Protocol(Robot robot)
{
    private readonly List<Func<Task>> steps = new();

    public void AddHeat(int degrees)
    {
        Task heating = robot.HeatAsync(degrees);
        steps.Add(() => heating);
    }

    public void AddSpin(int rpm)
    {
        Task spinning = robot.SpinAsync(rpm);
        steps.Add(() => spinning);
    }

    public async Task RunAsync()
    {
        foreach (var step in steps)
            await step();
    }
}
