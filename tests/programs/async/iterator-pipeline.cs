await foreach (var (index, batch) in Pipeline.Source(7).Batches(3)) Console.WriteLine($"{index}: {string.Join(",", batch)}");

static class Pipeline
{
    public static async IAsyncEnumerable<int> Source(int count)
    {
        for (int i = 1; ; i++) { if (i > count) yield break; yield return await Task.Run(() => i * i); }
    }
    public static async IAsyncEnumerable<(int, List<T>)> Batches<T>(this IAsyncEnumerable<T> source, int size)
    {
        var batch = new List<T>(); int index = 0;
        await foreach (T item in source) { batch.Add(item); if (batch.Count == size) { yield return (index++, batch); batch = []; } }
        if (batch.Count > 0) yield return (index, batch);
    }
}
