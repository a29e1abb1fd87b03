using System.Runtime.CompilerServices;

foreach (var (a, b) in new[] { ("figs", "plums"), ("tea", "tea"), ("figs", "gold") })
{
    await ShowAsync($"{a} + {b}, compiler", Till.TotalAsync(a, b));
    await ShowAsync($"{a} + {b}, by hand ", Till.TotalByHand(a, b));
}

async Task ShowAsync(string title, Task<int> total)
{
    Console.Write($"{title}: {total.Status}, then ");
    try { Console.WriteLine(await total); }
    catch (KeyNotFoundException error) { Console.WriteLine(error.Message); }
}

static class Till
{
    // What you write.
    public static async Task<int> TotalAsync(string a, string b)
    {
        int first = await PriceAsync(a);
        int second = await PriceAsync(b);
        return first + second;
    }

    // What the compiler makes of it: this method, and the struct below.
    public static Task<int> TotalByHand(string a, string b)
    {
        var machine = new TotalMachine { A = a, B = b };
        machine.Builder = AsyncTaskMethodBuilder<int>.Create();
        machine.Builder.Start(ref machine);
        return machine.Builder.Task;
    }

    struct TotalMachine : IAsyncStateMachine
    {
        public AsyncTaskMethodBuilder<int> Builder;
        public string A, B;
        int state, first;
        TaskAwaiter<int> awaiter;

        public void MoveNext()
        {
            int result;
            try
            {
                if (state == 0)
                {
                    awaiter = PriceAsync(A).GetAwaiter();
                    state = 1;
                    if (!awaiter.IsCompleted)
                    {
                        Builder.AwaitUnsafeOnCompleted(ref awaiter, ref this);
                        return;
                    }
                }
                if (state == 1)
                {
                    first = awaiter.GetResult();
                    awaiter = PriceAsync(B).GetAwaiter();
                    state = 2;
                    if (!awaiter.IsCompleted)
                    {
                        Builder.AwaitUnsafeOnCompleted(ref awaiter, ref this);
                        return;
                    }
                }
                int second = awaiter.GetResult();
                result = first + second;
            }
            catch (Exception error) { Builder.SetException(error); return; }
            Builder.SetResult(result);
        }

        public void SetStateMachine(IAsyncStateMachine boxed) => Builder.SetStateMachine(boxed);
    }

    static async Task<int> PriceAsync(string item)
    {
        if (item != "tea") await Task.Delay(200); // only tea is cached
        return item == "gold" ? throw new KeyNotFoundException("not sold here") : item.Length * 10;
    }
}
