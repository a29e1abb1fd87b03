// refused: [AsyncMethodBuilder]
using System.Runtime.CompilerServices;

await RunAsync();

[AsyncMethodBuilder(typeof(PoolingAsyncValueTaskMethodBuilder))]
static async ValueTask RunAsync() => await Task.Yield();
