int n = -16, count = 33; uint u = 0xF000_0000; long l = 0b1011; byte b = 0x81;
Console.WriteLine($"{n >> 2} {n >>> 28} {1 << count} {1L << count} {u >> 28} {u << 1} {l << 62} {-l >>> 60} {1 << -count}");
Console.WriteLine($"{~n} {~u} {n & 0xFF} {u | 1} {u ^ uint.MaxValue} {~l} {~b} {b << 1} {(byte)(b << 1)} {n & u}");
b >>= 1; b |= 3; b <<= 2;
Console.WriteLine($"{b} {true ^ true} {true & false | true} {1 + 2 << 3 & 0xF0}");
