long big = 0x1_8000_80F0; int negative = -1; double d = -3.99, vast = 1e20, nan = double.NaN;
Console.WriteLine($"{(int)big} {(uint)big} {(short)big} {(ushort)big} {(sbyte)big} {(byte)big} {(int)(char)big}");
Console.WriteLine($"{(uint)negative} {(ulong)negative} {(long)(uint)negative} {(byte)negative}");
Console.WriteLine($"{(int)d} {(long)d} {(uint)d} {(int)vast} {(long)-vast} {(ulong)vast} {(int)nan} {(int)2.5m} {(int)-2.9m}");
Console.WriteLine($"{(float)16777217} {(double)long.MaxValue} {(float)0.1 == 0.1} {(double)0.1f} {(decimal)0.1f} {(decimal)(0.1 + 0.2)} {(double)1.1m}");
