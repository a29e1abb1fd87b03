await (args.Length > 0 ? Task.Delay(1) : new ValueTask());
await new Optional();
await using (new Extended()) { }

class Optional
{
    public System.Runtime.CompilerServices.TaskAwaiter GetAwaiter(int delay = 0) => Task.Delay(delay).GetAwaiter();
}

class Extended;

static class Extensions
{
    public static ValueTask DisposeAsync(this Extended _) => default;
}
