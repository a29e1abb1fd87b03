public class Protocol(Robot robot)
{
    // A task is one run that has already begun. A function is a way to begin one.
    private readonly List<Func<Task>> steps = new();

    public void AddHeat(int degrees)
    {
        steps.Add(() => robot.HeatAsync(degrees));
    }

    public void AddSpin(int rpm)
    {
        steps.Add(() => robot.SpinAsync(rpm));
    }

    public async Task RunAsync()
    {
        // The call starts the step, and the await holds back the next one.
        // Every run makes its own calls, and so gets its own tasks.
        foreach (var step in steps)
            await step();
    }
}
