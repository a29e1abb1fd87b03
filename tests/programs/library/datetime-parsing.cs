using System.Globalization;
foreach (string text in new[] { "2024-03-09", "2024-03-09T14:05:07", "2024-03-09 14:05", "03/09/2024", "2024-13-01", "soon" })
    Console.WriteLine(DateTime.TryParse(text, out DateTime parsed) ? parsed.ToString("s") : "no");
Console.WriteLine(DateTime.ParseExact("09.03.2024 07:08", "dd.MM.yyyy HH:mm", CultureInfo.InvariantCulture));
try { DateTime.Parse("soon"); } catch (FormatException e) { Console.WriteLine(e.GetType().Name); }
