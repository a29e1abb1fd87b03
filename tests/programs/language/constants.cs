const int Kilo = 1 << 10, Mega = Kilo * Kilo;
const string Name = "await" + "-" + nameof(Kilo), Title = $"{Name}!";
const double Half = 1 / 2.0; const long Wrapped = unchecked((int)0xFFFFFFFF); const char Next = (char)('a' + 1);
Console.WriteLine($"{Mega} {Title} {Half} {Wrapped} {Next} {Limits.Twice} {sizeof(long)} {Limits.Rate * 2}");
switch (2048) { case Kilo * 2: Console.WriteLine("folded"); break; }
byte fits = Kilo / 8;
Console.WriteLine(fits + " " + ReferenceEquals(Name, "await-Kilo"));

static class Limits { public const int Twice = Once * 2, Once = 21; public const decimal Rate = 0.10m; }
