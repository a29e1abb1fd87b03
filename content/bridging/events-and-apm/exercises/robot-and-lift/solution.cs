public class Robot(Lift lift)
{
    public async Task SummonAsync(int floor, CancellationToken token)
    {
        var source = new TaskCompletionSource(
            TaskCreationOptions.RunContinuationsAsynchronously);

        // The doors open for guests too. The floor is what makes an event ours.
        void OnOpened(int openedAt)
        {
            if (openedAt == floor) source.TrySetResult();
        }
        void OnBrokeDown(Exception error) => source.TrySetException(error);

        // Before Call, which may raise the event itself.
        lift.DoorsOpened += OnOpened;
        lift.BrokeDown += OnBrokeDown;
        try
        {
            lift.Call(floor);
            await source.Task.WaitAsync(token);
        }
        finally
        {
            // All four endings come through here, and no one handler sees them all.
            lift.DoorsOpened -= OnOpened;
            lift.BrokeDown -= OnBrokeDown;
        }
    }
}
