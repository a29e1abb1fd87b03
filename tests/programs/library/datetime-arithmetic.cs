var start = new DateTime(2024, 1, 31, 23, 30, 0);
Console.WriteLine($"{start.AddMonths(1)} | {start.AddHours(0.75)} | {start.AddDays(29).AddYears(1)} | {start - TimeSpan.FromDays(365)}");
Console.WriteLine($"{start.DayOfWeek} {start.DayOfYear} {start.Date} {start.TimeOfDay} {start.Ticks} {start.Kind} {start.AddMilliseconds(1500).Millisecond}");
Console.WriteLine($"{new DateTime(2025, 1, 1) - start} {start < start.AddTicks(1)} {DateTime.IsLeapYear(1900)} {DateTime.DaysInMonth(2024, 2)} {DateTime.MinValue} {DateTime.MaxValue:o}");
try { _ = new DateTime(2023, 2, 29); } catch (ArgumentOutOfRangeException e) { Console.WriteLine(e.Message); }
try { DateTime.MinValue.AddDays(-1); } catch (ArgumentOutOfRangeException e) { Console.WriteLine(e.Message); }
