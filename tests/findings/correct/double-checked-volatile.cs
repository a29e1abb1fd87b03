await Task.WhenAll(Task.Run(() => Cache.Get()), Task.Run(() => Cache.Get()));
static class Cache
{
    static readonly object Sync = new();
    static volatile List<int> _items;
    public static int Get()
    {
        if (_items == null) lock (Sync) _items ??= new List<int> { 1 };
        return _items[0];
    }
}
