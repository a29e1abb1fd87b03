int? none = null, five = 5;
Console.WriteLine($"[{none + five}] {five * 2} [{-none}] {none < five} {none >= five} {none == null} {none != five} {none <= none}");
Console.WriteLine($"{none ?? five ?? 0} {none.GetValueOrDefault()} {none.GetValueOrDefault(7)} [{none.ToString()}] {five.Equals(5)}");
five++; none++;
double? wide = five; object? boxed = five, empty = none;
Console.WriteLine($"{wide / 4} {boxed!.GetType().Name} {empty == null} {(int?)boxed} {boxed as int?} [{boxed as long?}]");
bool? unknown = null;
Console.WriteLine($"[{unknown & true}] {unknown & false} {unknown | true} [{!unknown}] {unknown == true}");
try { Console.WriteLine((int)none); } catch (InvalidOperationException e) { Console.WriteLine(e.Message); }
DateTime? date = new DateTime(2020, 1, 2);
Console.WriteLine((date - new DateTime(2020, 1, 1))?.TotalHours);
