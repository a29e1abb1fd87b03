using AwaitLab;
using Xunit;

public class ProtocolChecks
{
    [Fact(DisplayName = "Adding a step does not move the robot")]
    public async Task WaitsForRun()
    {
        var robot = new Robot();
        var protocol = new Protocol(robot);
        protocol.AddHeat(37);
        protocol.AddSpin(2400);
        await Lab.WhenIdle();
        Assert.True(robot.Log() == "", $"Nobody had pressed Run, but the robot's log reads: {robot.Log()}.");
    }

    [Fact(DisplayName = "A run takes the steps in order, one at a time")]
    public async Task RunsInOrder()
    {
        var robot = new Robot();
        var protocol = new Protocol(robot);
        protocol.AddSpin(9000);
        protocol.AddHeat(60);
        protocol.AddSpin(3000);
        await protocol.RunAsync();
        string log = robot.Log();
        Assert.True(log == "begin spin at 9000, end spin at 9000, begin heat to 60, end heat to 60, begin spin at 3000, end spin at 3000",
            $"Spin, heat and spin should each end before the next begins. When RunAsync finished, the log read [{log}].");
        Assert.True(Lab.ThreadTimeMs < 200, $"The order is right, but a thread was held for {Lab.ThreadTimeMs} ms, only to wait for the robot.");
    }

    [Fact(DisplayName = "Each batch gets a run of its own")]
    public async Task RunsAgain()
    {
        var robot = new Robot();
        var protocol = new Protocol(robot);
        protocol.AddHeat(42);
        await protocol.RunAsync();
        await protocol.RunAsync();
        Assert.True(robot.Log() == "begin heat to 42, end heat to 42, begin heat to 42, end heat to 42",
            $"Two runs should heat two batches, one after the other. The log read [{robot.Log()}].");
    }

    [Fact(DisplayName = "A step that fails stops the run")]
    public async Task StopsOnFailure()
    {
        var robot = new Robot { FailsAt = "heat to 70" };
        var protocol = new Protocol(robot);
        protocol.AddHeat(70);
        protocol.AddSpin(2000);
        Exception error = await Record.ExceptionAsync(() => protocol.RunAsync());
        await Lab.WhenIdle();
        Assert.True(error is IOException, $"Heating threw an IOException, but RunAsync threw {error?.GetType().Name ?? "nothing"}.");
        Assert.True(robot.Log() == "begin heat to 70", $"Heating failed, so the robot should not have spun. The log read [{robot.Log()}].");
    }
}
