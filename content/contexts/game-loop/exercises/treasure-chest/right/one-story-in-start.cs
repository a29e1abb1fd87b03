using UnityEngine;

public class Chest : MonoBehaviour
{
    public Player Hero;
    public LootServer Server;

    async void Start()
    {
        while (this != null && !Hero.IsNear) await Task.Yield();
        if (this == null) return;

        string item = await FetchAsync();
        if (this == null) return;
        transform.Translate(Vector3.up);
        Hero.Give(item);
    }

    private async Task<string> FetchAsync()
    {
        int roll = await Server.RollAsync().ConfigureAwait(false);
        return await Server.GetNameAsync(roll).ConfigureAwait(false);
    }
}
