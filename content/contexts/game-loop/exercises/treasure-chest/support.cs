using UnityEngine;

public sealed class Player
{
    public bool IsNear { get; internal set; }

    public void Give(string item)
    {
        lock (bag) bag.Add(item);
        Debug.Log($"  the hero gets {item}");
    }

    internal string Bag { get { lock (bag) return string.Join(", ", bag); } }
    private readonly List<string> bag = new();
}

public sealed class LootServer
{
    public async Task<int> RollAsync(CancellationToken token = default)
    {
        Interlocked.Increment(ref rolls);
        await Task.Delay(RollMs, token);
        return Roll;
    }

    public async Task<string> GetNameAsync(int roll, CancellationToken token = default)
    {
        await Task.Delay(NameMs, token);
        return $"a sword +{roll}";
    }

    internal int Roll { get; init; } = 3;
    internal int RollMs { get; init; } = 205;
    internal int NameMs { get; init; } = 405;
    internal int Rolls => Volatile.Read(ref rolls);
    private int rolls;
}

static class Demo
{
    internal static Chest Place(Player hero, LootServer server)
    {
        Chest chest = new GameObject("chest").AddComponent<Chest>();
        (chest.Hero, chest.Server) = (hero, server);
        return chest;
    }

    static async Task Main()
    {
        var (hero, server) = (new Player { IsNear = true }, new LootServer());
        Place(hero, server);
        Debug.Log("The hero brushes past the chest.");
        await Task.Delay(60);
        hero.IsNear = false;
        await Task.Delay(900);
        Debug.Log($"Rolls asked for: {server.Rolls}. In the bag: [{hero.Bag}]");
    }
}
