Console.WriteLine(await (
    from width in Task.FromResult(3)
    from height in Task.FromResult(4)
    from depth in Task.FromResult(5)
    select width * height * depth));

static class TaskQueries
{
    public static async Task<R> SelectMany<T, U, R>(this Task<T> source, Func<T, Task<U>> next, Func<T, U, R> select)
    {
        T first = await source;
        return select(first, await next(first));
    }
}
