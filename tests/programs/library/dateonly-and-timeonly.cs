var day = new DateOnly(2024, 2, 28); var time = new TimeOnly(23, 30);
Console.WriteLine($"{day.AddDays(2)} {day:yyyy-MM-dd} {day.DayOfWeek} {day < DateOnly.FromDateTime(new DateTime(2025, 1, 1))}");
Console.WriteLine($"{time.AddHours(1)} {time:HH:mm:ss} {day.ToDateTime(time)}");
