bool docked = false;
TaskCompletionSource signal = null;

Task ferry = Task.Run(() =>
{
    docked = true;
    signal?.SetResult();
});

// Why make a signal if the ferry is already here?
if (!docked)
{
    signal = new TaskCompletionSource();
    await signal.Task;
}
Console.WriteLine("Lowering the ramp");
await ferry;
