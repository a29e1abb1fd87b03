var fields = new Fields();
Console.WriteLine($"{fields.I} {fields.L} {fields.D} {fields.M} {fields.B} {(int)fields.C} {fields.S is null} [{fields.N}] {fields.E} {fields.T} {fields.Pair} {fields.G}");
Console.WriteLine($"{(new long[1])[0] + 1} {(new decimal[1])[0] + 1.5m} {(new DateTime[1])[0]:o} {(new CancellationToken[1])[0].CanBeCanceled}");
var pairs = new (int A, string B)[2];
pairs[0].A = 1;
Console.WriteLine(pairs[0] + " " + pairs[1] + " " + default(KeyValuePair<int, string>));

record Fields
{
    public int I { get; } public long L { get; } public double D { get; } public decimal M { get; } public bool B { get; } public char C { get; }
    public string? S { get; } public int? N { get; } public DayOfWeek E { get; } public TimeSpan T { get; } public (int, bool) Pair { get; } public Guid G { get; }
}
