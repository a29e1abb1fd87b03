using UnityEngine;

public sealed class Speaker
{
    public void Play(string sound)
    {
        lock (played) played.Add(sound);
        Debug.Log($"  {sound}");
    }

    internal string Played { get { lock (played) return string.Join(", ", played); } }
    private readonly List<string> played = new();
}

static class Demo
{
    static async Task Main()
    {
        var trap = new GameObject("trap");
        trap.AddComponent<Crusher>().Sounds = new Speaker();
        for (int look = 0; look < 4; look++)
        {
            await Task.Delay(400);
            Debug.Log($"The player sees the ceiling at {Math.Max(0, trap.transform.position.y):F1}");
        }
    }
}
