// run: {"host":"aspnet"}
// run: {"host":"wpf"}
// run: {"host":"winforms"}
// run: {"host":"unity"}
// In WPF each level of a chain of async methods costs a post, so other messages get in between.
async Task LevelAsync(int depth)
{
    if (depth == 0) await Task.Yield();
    else await LevelAsync(depth - 1);
    Console.WriteLine($"level {depth}");
    SynchronizationContext.Current!.Post(_ => Console.WriteLine($"posted by level {depth}"), null);
}

await LevelAsync(2);
Console.WriteLine("caller");
