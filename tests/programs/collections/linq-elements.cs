static void Try(Func<object?> f) { try { Console.WriteLine(f() ?? "null"); } catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); } }
int[] none = [], some = [1, 2, 3];
Try(() => none.First()); Try(() => some.First(n => n > 5)); Try(() => some.Single()); Try(() => some.SingleOrDefault(n => n > 1));
Try(() => none.FirstOrDefault()); Try(() => none.LastOrDefault(-1)); Try(() => new string[0].FirstOrDefault()); Try(() => some.Last(n => n < 3));
Try(() => some.ElementAtOrDefault(9)); Try(() => none.Max()); Try(() => none.Average()); Try(() => none.Sum()); Try(() => ((int[])null!).Select(n => n));
