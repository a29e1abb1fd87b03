int i = int.MaxValue; uint u = 0; long l = long.MinValue; ulong ul = ulong.MaxValue; byte b = 250; sbyte sb = 127; short s = short.MinValue; ushort us = 0;
i++; u--; l--; ul += 2; b += 10; sb++; s--; us--;
Console.WriteLine($"{i} {u} {l} {ul} {b} {sb} {s} {us}");
int big = 123456789; long huge = 1234567890123456789;
Console.WriteLine($"{big * big} {(long)big * big} {huge * huge} {(uint)big * (uint)big} {(ulong)huge * 100} {-i} {huge + 1}");
Console.WriteLine($"{(b + b).GetType().Name} {(u + i).GetType().Name} {(-u).GetType().Name} {(4000000000).GetType().Name} {(-2147483648).GetType().Name}");
