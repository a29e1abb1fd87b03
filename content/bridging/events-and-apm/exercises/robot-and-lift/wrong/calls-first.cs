// fails: Ends when the doors open on its own floor
public class Robot(Lift lift)
{
    public async Task SummonAsync(int floor, CancellationToken token)
    {
        var source = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        Action<int> opened = at => { if (at == floor) source.TrySetResult(); };
        Action<Exception> broke = error => source.TrySetException(error);
        lift.Call(floor);
        lift.DoorsOpened += opened;
        lift.BrokeDown += broke;
        try { await source.Task.WaitAsync(token); }
        finally
        {
            lift.DoorsOpened -= opened;
            lift.BrokeDown -= broke;
        }
    }
}
