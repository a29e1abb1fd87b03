Vec a = new(1, 2), b = new(3, 4);
Console.WriteLine($"{a + b} {-a} {a * 2} {2 * b} {a == new Vec(1, 2)} {a != b} {a < b}");
a += b;
Console.WriteLine($"{a++} {a} {++a}");
Vec? none = null, some = b;
Console.WriteLine($"[{none + some}] {some + some} {none == some} {none < some}");

readonly struct Vec(int x, int y)
{
    readonly int x = x, y = y;
    public static Vec operator +(Vec l, Vec r) => new(l.x + r.x, l.y + r.y);
    public static Vec operator -(Vec v) => v * -1;
    public static Vec operator *(Vec v, int k) => new(v.x * k, v.y * k);
    public static Vec operator *(int k, Vec v) => v * k;
    public static Vec operator ++(Vec v) => v + new Vec(1, 1);
    public static bool operator ==(Vec l, Vec r) => l.x == r.x && l.y == r.y;
    public static bool operator !=(Vec l, Vec r) => !(l == r);
    public static bool operator <(Vec l, Vec r) => l.x < r.x;
    public static bool operator >(Vec l, Vec r) => l.x > r.x;
    public override bool Equals(object? other) => other is Vec v && v == this;
    public override int GetHashCode() => HashCode.Combine(x, y);
    public override string ToString() => $"<{x},{y}>";
}
