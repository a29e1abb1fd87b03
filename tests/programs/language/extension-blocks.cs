var (count, name) = await Task.WhenAll((Task.FromResult(1), Task.FromResult("one")));
Console.Log($"{count} {name} {3.Seconds}");
await 10.Milliseconds;

List<int> list = [1, 2];
list.Head = 5;
list.Head += 2;
Console.Log($"{list.Head} {list is { IsEmpty: false }} {list?.IsEmpty} {Lists.get_Head(list)}");
Console.Log(List<string>.OfSize(2).Count + List<int>.None.Count);
await foreach (string text in list.MapAsync(n => Task.FromResult($"#{n}"))) Console.Log(text);

count.Bump();
Console.Log(count);

static class Helpers
{
    extension(Task)
    {
        public static async Task<(A, B)> WhenAll<A, B>((Task<A>, Task<B>) pair) => (await pair.Item1, await pair.Item2);
    }

    extension(Console)
    {
        public static void Log(object value) => Console.WriteLine($"> {value}");
    }

    extension(int n)
    {
        public TimeSpan Seconds => TimeSpan.FromSeconds(n);
        public Task Milliseconds => Task.Delay(n);
    }

    extension(ref int n)
    {
        public void Bump() => n++;
    }
}

static class Lists
{
    extension<T>(List<T> list)
    {
        public bool IsEmpty => list.Count == 0;
        public T Head { get => list[0]; set => list[0] = value; }
        public static List<T> OfSize(int size) => new(new T[size]);
        public static List<T> None => OfSize<T>(0);

        public async IAsyncEnumerable<R> MapAsync<R>(Func<T, Task<R>> map)
        {
            foreach (T item in list) yield return await map(item);
        }
    }
}
