var span = new TimeSpan(1, 2, 3, 4, 50);
Console.WriteLine($"{span:c} {span:g} {span:G} {span:hh\\:mm\\:ss} {span:d\\.h} {span.ToString(@"m\:ss\.fff")} {span:s' s'}");
Console.WriteLine($"{TimeSpan.Parse("01:30")} {TimeSpan.Parse("2.03:04:05.5")} {TimeSpan.Parse("5")} {TimeSpan.TryParse("1:99", out _)}");
try { span.ToString("mm:ss"); } catch (FormatException e) { Console.WriteLine(e.Message); }
