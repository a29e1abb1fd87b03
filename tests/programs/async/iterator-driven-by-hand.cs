static async IAsyncEnumerable<string> LinesAsync(Task gate)
{
    yield return "ready";
    await gate;
    yield return "waited";
    throw new IOException("cut off");
}
var gate = new TaskCompletionSource();
await using IAsyncEnumerator<string> lines = LinesAsync(gate.Task).GetAsyncEnumerator();
ValueTask<bool> step = lines.MoveNextAsync();
Console.WriteLine($"{step.IsCompleted} {await step} {lines.Current}");
step = lines.MoveNextAsync();
Console.WriteLine(step.IsCompleted);
gate.SetResult();
Console.WriteLine($"{await step} {lines.Current}");
try { await lines.MoveNextAsync(); } catch (IOException e) { Console.WriteLine(e.Message); }
Console.WriteLine(await lines.MoveNextAsync());
