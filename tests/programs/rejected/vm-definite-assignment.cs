class Program
{
    struct Pair { public int A, B; }
    struct Empty { }

    static bool Flag => Environment.ProcessorCount > 1;

    static void Main() { }

    static void Branches()
    {
        int a, b, c, d, e;
        if (Flag) a = 1;
        Console.WriteLine(a);
        Console.WriteLine(a);
        if (Flag && (b = 1) > 0) Console.WriteLine(b);
        if (Flag || (c = 1) > 0) Console.WriteLine(c);
        while (Flag) d = 1;
        d++;
        while (true) { if (Flag) { e = 1; break; } }
        Console.WriteLine(e);
    }

    static void Handlers()
    {
        int a, b, c;
        try { a = int.Parse("1"); } catch { }
        Console.WriteLine(a);
        try { goto done; } finally { b = 1; }
    done:
        Console.WriteLine(b);
        try { c = int.Parse("1"); } finally { Console.WriteLine(c); }
    }

    static void Structs()
    {
        Pair whole, half, other;
        Empty empty;
        (int X, int Y) tuple;
        whole.A = 1; whole.B = 2; half.A = 1; other.A = 1; tuple.X = 1; tuple.Y = 2;
        Console.WriteLine($"{whole} {empty} {tuple} {half.A}");
        Console.WriteLine(half.B);
        Console.WriteLine(other);
    }

    static async Task Functions()
    {
        int a, b, c, d, e, f;
        Action set = () => a = 1;
        Console.WriteLine(a);
        Assign();
        Console.WriteLine(b);
        Read();
        await Late();
        Console.WriteLine(d + e);
        Action early = Indirect;
        void Assign() => b = 1;
        void Read() => Console.WriteLine(c);
        async Task Late() { d = 1; await Task.Yield(); e = 1; }
        void Indirect() => Inner(3);
        void Inner(int n) { if (n > 0) Indirect(); else Console.WriteLine(f); }
    }

    static void Conditions(Dictionary<int, int> map, object value)
    {
        if (map?.TryGetValue(1, out int a) == true) Console.WriteLine(a);
        if (map?.TryGetValue(1, out int b) ?? false) Console.WriteLine(b);
        if (map?.TryGetValue(1, out int c) is true) Console.WriteLine(c);
        if (map?.TryGetValue(1, out int d) != true) Console.WriteLine(d);
        if (map != null ? map.TryGetValue(1, out int e) : false) Console.WriteLine(e);
        if ((map != null && map.TryGetValue(1, out int f)) == true) Console.WriteLine(f);
        if (value is not string text) Console.WriteLine(text);
        if (value is not int number) return;
        Console.WriteLine(number);
    }

    static bool Outputs(out int a, out int b)
    {
        Console.WriteLine(a);
        a = 1;
        if (Flag) return false;
        b = 1;
        return true;
    }

    static void Forgotten(out int a) { }

    static int Endings(bool flag)
    {
        switch (flag) { case true: return 1; case false: return 2; }
    }

    static int Falls(int n)
    {
        switch (n) { case 1: n++; case 2: n--; }
        Func<int> lambda = () => { if (Flag) return 1; };
        if (Flag) return n;
    }

    static void Dead()
    {
        if (false) Console.WriteLine(1);
        while (false) Console.WriteLine(2);
        for (int i = 0; Flag; i++) break;
        return;
        int a;
        Console.WriteLine(a);
        Console.WriteLine(3);
    }
}
