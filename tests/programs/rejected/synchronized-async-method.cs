using System.Runtime.CompilerServices;

await new Store().SaveAsync();

class Store
{
    [MethodImpl(MethodImplOptions.Synchronized)]
    public async Task SaveAsync() => await Task.Yield();
}
