// fails: Leaves no handler on the lift, however it ends
public class Robot(Lift lift)
{
    public async Task SummonAsync(int floor, CancellationToken token)
    {
        var source = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        lift.DoorsOpened += at => { if (at == floor) source.TrySetResult(); };
        lift.BrokeDown += error => source.TrySetException(error);
        try
        {
            lift.Call(floor);
            await source.Task.WaitAsync(token);
        }
        finally
        {
            lift.DoorsOpened -= at => { if (at == floor) source.TrySetResult(); };
            lift.BrokeDown -= error => source.TrySetException(error);
        }
    }
}
