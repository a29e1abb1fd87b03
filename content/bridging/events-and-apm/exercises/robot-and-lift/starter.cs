public class Robot(Lift lift)
{
    public async Task SummonAsync(int floor, CancellationToken token)
    {
        var source = new TaskCompletionSource(
            TaskCreationOptions.RunContinuationsAsynchronously);

        lift.Call(floor);
        lift.DoorsOpened += openedAt =>
        {
            source.TrySetResult();
        };

        await source.Task.WaitAsync(token);
    }
}
