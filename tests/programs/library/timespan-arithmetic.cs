TimeSpan a = TimeSpan.FromSeconds(90.5), b = new(1, 2, 3, 4, 5);
Console.WriteLine($"{a} {b} {a + b} {a - b} {-a} {a * 2} {a / 4} {b / a:F2} {(a - b).Duration()}");
Console.WriteLine($"{b.Days} {b.Hours} {b.Minutes} {b.Seconds} {b.Milliseconds} {b.TotalHours} {a.TotalMilliseconds} {a.Ticks}");
Console.WriteLine($"{TimeSpan.FromMilliseconds(0.5)} {TimeSpan.FromMinutes(1) == TimeSpan.FromSeconds(60)} {a.CompareTo(b)} {TimeSpan.MaxValue} {Timeout.InfiniteTimeSpan} {TimeSpan.FromTicks(1)}");
try { _ = TimeSpan.MaxValue + a; } catch (OverflowException e) { Console.WriteLine(e.Message); }
