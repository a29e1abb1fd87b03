var gate = new Lock();
using (gate.EnterScope())
{
    await Task.Yield();
}

foreach (int n in new int[1].AsSpan()) await Task.Delay(n);

var cursor = new Cursor { Position = 1 };
await Task.Yield();
Console.WriteLine(cursor.Position);

ref struct Cursor { public int Position; }
