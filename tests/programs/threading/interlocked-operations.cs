int n = 5; long big = long.MaxValue; string? owner = null; double level = 1.5; int[] slots = [0b1100];
Console.WriteLine($"{Interlocked.Increment(ref n)} {Interlocked.Decrement(ref n)} {Interlocked.Add(ref n, 10)} {Interlocked.Exchange(ref n, 1)} {n}");
Console.WriteLine($"{Interlocked.CompareExchange(ref n, 9, 2)} {n} {Interlocked.CompareExchange(ref n, 9, 1)} {n}");
Console.WriteLine($"{Interlocked.Increment(ref big)} {Interlocked.Read(ref big)} {Interlocked.Exchange(ref level, 2)} {Interlocked.Or(ref slots[0], 1)} {Interlocked.And(ref slots[0], 5)} {slots[0]}");
Console.WriteLine($"{Interlocked.CompareExchange(ref owner, "a", null) ?? "null"} {Interlocked.CompareExchange(ref owner, "b", null)} {owner}");
