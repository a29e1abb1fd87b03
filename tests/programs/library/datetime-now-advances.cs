DateTime before = DateTime.Now; DateTimeOffset stamp = DateTimeOffset.UtcNow; long ticks = Environment.TickCount64;
await Task.Delay(60);
Console.WriteLine($"{(DateTime.Now - before).TotalMilliseconds >= 50} {DateTimeOffset.UtcNow > stamp} {Environment.TickCount64 - ticks >= 50}");
Console.WriteLine($"{before.Kind} {DateTime.UtcNow.Kind} {DateTime.Today.TimeOfDay} {before.Year >= 2020} {before.ToString("HH:mm:ss.fff").Length}");
