var oslo = new DateTimeOffset(2024, 6, 1, 12, 0, 0, TimeSpan.FromHours(2));
Console.WriteLine($"{oslo} | {oslo:o} | {oslo.UtcDateTime:o} | {oslo.ToOffset(TimeSpan.FromHours(-5)):HH:mm zzz}");
Console.WriteLine($"{oslo == oslo.ToUniversalTime()} {oslo.ToUnixTimeSeconds()} {DateTimeOffset.FromUnixTimeMilliseconds(86_400_500):o} {oslo.AddMinutes(90) - oslo}");
