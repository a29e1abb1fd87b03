var a = new Sku("x1"); var b = new Sku("X1"); object boxed = b;
Console.WriteLine($"{a == b} {a.Equals(b)} {a.Equals(boxed)} {Equals(a, b)} {Equals(null, a)} {ReferenceEquals(a, b)}");
Console.WriteLine($"{new HashSet<Sku> { a, b }.Count} {new List<Sku> { a }.Contains(b)} {(a, 1).Equals((b, 1))} {new object().Equals(new object())}");
string built = string.Concat("x", 1.ToString());
Console.WriteLine($"{built == "x1"} {built.Equals((object)"x1")} {a.Clone().Code} {ReferenceEquals(a, a.Clone())}");

class Sku(string code) : IEquatable<Sku>
{
    public string Code => code;
    public bool Equals(Sku? other) => string.Equals(code, other?.Code, StringComparison.OrdinalIgnoreCase);
    public override bool Equals(object? other) => Equals(other as Sku);
    public override int GetHashCode() => code.ToLowerInvariant().GetHashCode();
    public Sku Clone() => (Sku)MemberwiseClone();
}
