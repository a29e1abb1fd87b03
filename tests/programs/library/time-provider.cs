TimeProvider clock = TimeProvider.System;
long start = clock.GetTimestamp();
DateTimeOffset before = clock.GetUtcNow();
await Task.Delay(TimeSpan.FromMilliseconds(30), clock);
Console.WriteLine($"{clock.GetElapsedTime(start).TotalMilliseconds >= 20} {clock.GetUtcNow() > before}");
