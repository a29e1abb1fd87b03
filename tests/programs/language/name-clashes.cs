namespace Shop.Orders
{
    enum Status { New, Done }
    class Order
    {
        public Status Status { get; set; } = Status.New;
        public Task Task { get; } = Task.CompletedTask;
        public TimeSpan TimeSpan = TimeSpan.FromSeconds(1);
        public CancellationToken CancellationToken => CancellationToken.None;
        public static bool IsDone(Order o) => o.Status == Status.Done || o is { Status: Status.Done };
        public async Task<string> Run() { await Task.Delay(1); await Task; Task.Wait(); switch (Status) { case Status.New: return Status.ToString() + TimeSpan.TotalSeconds; default: return nameof(Status.Done); } }
        public int Count => 1;
        public class Line<T> { public static int Made; public Line() => Made++; public class Note<U> { public override string ToString() => typeof(T).Name + typeof(U).Name; } }
    }
    interface IRepo<T> where T : class, new() { Task<T> Get(); Task<T> Twice() => Get().ContinueWith(t => t.Result); }
    class Repo : IRepo<Order> { async Task<Order> IRepo<Order>.Get() { await Task.Yield(); return new(); } }
    static class Ext { public static int Count(this Order o, int by = 2) => o.Count * by; public static async Task<R> Then<T, R>(this Task<T> t, Func<T, R> f) => f(await t); public static async Task<R> Then<T, R>(this Task<T> t, Func<T, Task<R>> f) => await f(await t); }
    class Program
    {
        static T Retry<T>(Func<T> f, int n) { try { return f(); } catch when (n > 0) { return Retry(f, n - 1); } }
        static List<List<T>> Nest<T>(T x) => Wrap(Wrap(x));
        static List<T> Wrap<T>(T x) => [x];
        static int Depth<T>(T x, int n) => n == 0 ? typeof(T).ToString().Length : Depth(Wrap(x), n - 1);
        static async Task Main()
        {
            IRepo<Order> repo = new Repo();
            var order = await repo.Twice();
            Console.WriteLine(await order.Run() + Order.IsDone(order) + order.Count() + order.Count);
            _ = new Order.Line<int>(); Console.WriteLine(Order.Line<int>.Made + " " + Orders.Order.Line<long>.Made + new Order.Line<int>.Note<string>());
            Console.WriteLine(await repo.Get().Then(o => o.Count).Then(async n => { await Task.Yield(); return n + 0.5; }).Then(Math.Ceiling));
            Console.WriteLine(Retry(() => Nest(1), 1)[0][0] + " " + Depth(1, 2));
        }
    }
}
