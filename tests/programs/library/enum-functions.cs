Console.WriteLine(string.Join(",", Enum.GetValues<DayOfWeek>().Where(day => day is not (DayOfWeek.Saturday or DayOfWeek.Sunday))));
Console.WriteLine($"{Enum.GetName(typeof(ConsoleColor), 12)} {Enum.GetName((DayOfWeek)9) is null} {Enum.IsDefined(TaskStatus.Faulted)} {(int)TaskStatus.Faulted} {Enum.Parse<DayOfWeek>("3")}");
Console.WriteLine($"{Enum.TryParse<DayOfWeek>("monday", out _)} {TaskCreationOptions.LongRunning | TaskCreationOptions.PreferFairness} [{DayOfWeek.Friday,-8}] {DayOfWeek.Friday.ToString("d")}");
var hours = new Dictionary<DayOfWeek, int> { [DayOfWeek.Monday] = 8 };
Console.WriteLine(hours.First() + " " + DayOfWeek.Monday.Equals(1));
