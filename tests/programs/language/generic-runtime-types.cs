Show(1); Show("s"); Show<object>(2.5); Show<int?>(null); Show(new List<bool>());
Console.WriteLine(Depth(0, 2));
static void Show<T>(T value) => Console.WriteLine(
    $"{typeof(T).Name} {value?.GetType().Name} {value == null} {value is int} [{default(T)}] {typeof(T) == typeof(string)} {new T[0].GetType().Name}");
static string Depth<T>(T value, int n) => n == 0 ? typeof(T).ToString() : Depth(new[] { value }, n - 1);
static bool SameReference<T>(T a, T b) where T : class => a == b;
Console.WriteLine(SameReference(Tuple.Create(1), Tuple.Create(1)));
Console.WriteLine(EqualityComparer<string>.Default.Equals("ab", new string(new[] { 'a', 'b' })));
