var cache = new Cache<string, int>(2);
foreach (string key in "a bb a ccc bb".Split()) Console.Write(cache.Get(key, k => { Console.Write("miss:"); return k.Length; }) + " ");
Console.WriteLine();

class Cache<TKey, TValue>(int capacity) where TKey : notnull
{
    readonly Dictionary<TKey, LinkedListNode<(TKey Key, TValue Value)>> nodes = new();
    readonly LinkedList<(TKey Key, TValue Value)> order = new();
    public TValue Get(TKey key, Func<TKey, TValue> load)
    {
        if (nodes.TryGetValue(key, out var node)) { order.Remove(node); order.AddFirst(node); return node.Value.Value; }
        if (nodes.Count == capacity) { nodes.Remove(order.Last!.Value.Key); order.RemoveLast(); }
        return (nodes[key] = order.AddFirst((key, load(key)))).Value.Value;
    }
}
