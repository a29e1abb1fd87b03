Console.WriteLine(string.Join(" ", new[] { 1, 4, 9, 16 }.Pairwise((a, b) => b - a).Scan(0L, (sum, n) => sum + n)));

static class Operators
{
    public static IEnumerable<R> Pairwise<T, R>(this IEnumerable<T> source, Func<T, T, R> combine)
    {
        using var cursor = source.GetEnumerator();
        if (!cursor.MoveNext()) yield break;
        for (T previous = cursor.Current; cursor.MoveNext(); previous = cursor.Current) yield return combine(previous, cursor.Current);
    }
    public static IEnumerable<S> Scan<T, S>(this IEnumerable<T> source, S state, Func<S, T, S> step) => source.Select(item => state = step(state, item));
}
