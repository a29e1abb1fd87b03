Console.WriteLine($"{"ab".GetHashCode() == ("a" + "b".Trim()).GetHashCode()} {HashCode.Combine(1, "a") == HashCode.Combine(1, "a")} {(1, 2).GetHashCode() == (1, 2).GetHashCode()}");
object thing = new();
Console.WriteLine($"{thing.GetHashCode() == thing.GetHashCode()} {true.GetHashCode()} {7L.GetHashCode()} {DayOfWeek.Friday.GetHashCode()} {1.0m.GetHashCode() == 1m.GetHashCode()}");
Console.WriteLine(StringComparer.OrdinalIgnoreCase.GetHashCode("a") == StringComparer.OrdinalIgnoreCase.GetHashCode("A"));
