static Task<string> Elided(Task gate) { using (var c = new Connection()) return c.QueryAsync(gate); }
static async Task<string> Awaited(Task gate) { using (var c = new Connection()) return await c.QueryAsync(gate); }
var gate = new TaskCompletionSource();
Task<string> elided = Elided(gate.Task), awaited = Awaited(gate.Task);
gate.SetResult();
Console.WriteLine(await awaited);
try { await elided; } catch (ObjectDisposedException e) { Console.WriteLine(e.Message); }

class Connection : IDisposable
{
    bool closed;
    public void Dispose() => closed = true;
    public async Task<string> QueryAsync(Task gate) { await gate; ObjectDisposedException.ThrowIf(closed, this); return "rows"; }
}
