void Show(Task task) => Console.WriteLine($"{task} | {task.GetType().Name} {task.GetType() == typeof(Task)}");
Console.WriteLine("Forgot to await: " + LoadAsync());
Task[] tasks =
[
    PauseAsync(), QuickAsync(), NothingAsync(), FailAsync(), Task.CompletedTask, Task.Delay(0), Task.Delay(10),
    Task.Delay(10, new CancellationTokenSource().Token), Task.Run(LoadAsync), Task.Run(PauseAsync), Task.Run(Console.Out.Flush),
    Task.WhenAll(LoadAsync(), LoadAsync()), Task.WhenAll(PauseAsync(), PauseAsync()), new TaskCompletionSource().Task,
    new TaskCompletionSource<int>().Task, Task.Factory.StartNew(LoadAsync), Task.Factory.StartNew(LoadAsync).Unwrap(),
    Task.FromException(new Exception()), Task.FromCanceled(new CancellationToken(true)),
    new Shop.Till().CountAsync(), Shop.Till.CloseAsync(), new Shop.Till().OpenAsync(), new Shop.Drawer().SlideAsync(),
];
foreach (Task task in tasks) Show(task);

async Task<string> LoadAsync() { await Task.Delay(200); return ""; }
async Task PauseAsync() => await Task.Delay(200);
async Task<int> QuickAsync() => await Task.FromResult(100);
async Task NothingAsync() => await Task.CompletedTask;
async Task FailAsync() => await Task.FromException(new Exception());

namespace Shop
{
    class Till
    {
        int coins = 1, notes = 2;
        public async Task<int> CountAsync() { await Task.Delay(200); return coins + notes; }
        public int Number { get; set; }
        public int Total => coins;
        public event Action Closed;
        static Till() { }
        public static async Task CloseAsync() => await Task.Delay(200);
        public Task OpenAsync()
        {
            return Later();
            static async Task Later() => await Task.Delay(200);
        }
        public void Close() => Closed?.Invoke();
    }

    class Drawer()
    {
        public async Task<int> SlideAsync() { await Task.Delay(200); return 1; }
    }
}
