object[] values = [1, 1u, 1L, 1f, 1.0, 1m, 'c', "s", true, (byte)1, new int[0], new List<string>(), new Dictionary<int, List<bool>>(), (1, "a"), DayOfWeek.Monday, new Exception(), TimeSpan.Zero, (Action)(() => { })];
foreach (object value in values) Console.WriteLine($"{value.GetType().Name} {value.GetType()}");
Type list = typeof(List<int>);
Console.WriteLine($"{list.IsGenericType} {list.GetGenericArguments()[0]} {list.IsClass} {typeof(DayOfWeek).IsEnum} {typeof(IEnumerable<int>).IsAssignableFrom(list)} {typeof(IDisposable).IsInterface}");
