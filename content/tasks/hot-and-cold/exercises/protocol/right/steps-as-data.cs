public class Protocol(Robot robot)
{
    private readonly List<(bool IsHeat, int Setting)> steps = new();

    public void AddHeat(int degrees) => steps.Add((true, degrees));

    public void AddSpin(int rpm) => steps.Add((false, rpm));

    public async Task RunAsync()
    {
        foreach (var (isHeat, setting) in steps)
            await (isHeat ? robot.HeatAsync(setting) : robot.SpinAsync(setting));
    }
}
