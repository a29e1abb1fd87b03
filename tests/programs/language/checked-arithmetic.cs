int max = int.MaxValue, min = int.MinValue; long wide = 1L << 40; byte b = 255; uint u = 0; double d = 3e9;
void Try(Func<object> f) { try { Console.Write(f() + " "); } catch (OverflowException) { Console.Write("overflow "); } }
int Next(int n) => n + 1;
Try(() => checked(max + 1)); Try(() => checked(Next(max))); Try(() => checked(-min)); Try(() => checked(wide * wide));
Try(() => checked((int)wide)); Try(() => checked(++b)); Try(() => checked(u - 1)); Try(() => checked((int)d)); Try(() => checked((uint)d));
Try(() => checked(unchecked(max + 1) + 1)); Try(() => checked(max << 1)); Try(() => unchecked((int)(decimal)d));
Console.WriteLine(b);
checked { max++; }
