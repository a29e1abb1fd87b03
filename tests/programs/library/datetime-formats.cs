var moment = new DateTime(2024, 3, 9, 14, 5, 7, 40, DateTimeKind.Utc);
foreach (string format in new[] { "d", "D", "t", "T", "f", "g", "G", "M", "o", "s", "u", "R", "Y" }) Console.WriteLine($"{format}: {moment.ToString(format)}");
Console.WriteLine($"{moment:HH:mm:ss.fff} | {moment:h:mm tt} | {moment:ddd d MMM yy} | {moment:dddd, MMMM dd} | {moment:yyyy-MM-dd'T'HH:mm:ssK} | {moment:ss.FFFF} | {moment:mm:ss.ffffff}");
Console.WriteLine($"{moment.ToLongTimeString()} {moment.ToShortTimeString()} {moment.ToShortDateString()} {moment.ToLongDateString()}");
