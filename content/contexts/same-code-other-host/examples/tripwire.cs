Test("FindSlotAsync", FindSlotAsync);
Test("BookAsync", BookAsync);

void Test(string name, Func<Task> method)
{
    SynchronizationContext.SetSynchronizationContext(new Tripwire(name));
    method().Wait();
    SynchronizationContext.SetSynchronizationContext(null);
    Console.WriteLine($"{name} finished");
}

async Task FindSlotAsync() => await Task.Delay(200);
async Task BookAsync() => await Task.Delay(200).ConfigureAwait(false);

class Tripwire(string name) : SynchronizationContext
{
    public override void Post(SendOrPostCallback callback, object state)
    {
        Console.WriteLine($"{name} needs its caller's context");
        base.Post(callback, state);
    }
}
