public static class Doors
{
    public static Task OpenAsync(Counter counter) => Task.WhenAll(Task.Run(counter.Add), Task.Run(counter.Add));
}
