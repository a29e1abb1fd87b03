// fails: Leaves no handler on the lift, however it ends
public class Robot(Lift lift)
{
    public async Task SummonAsync(int floor, CancellationToken token)
    {
        var source = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        void OnOpened(int at)
        {
            if (at != floor) return;
            Leave();
            source.TrySetResult();
        }
        void OnBrokeDown(Exception error)
        {
            Leave();
            source.TrySetException(error);
        }
        void Leave()
        {
            lift.DoorsOpened -= OnOpened;
            lift.BrokeDown -= OnBrokeDown;
        }
        lift.DoorsOpened += OnOpened;
        lift.BrokeDown += OnBrokeDown;
        lift.Call(floor);
        await source.Task.WaitAsync(token);
    }
}
