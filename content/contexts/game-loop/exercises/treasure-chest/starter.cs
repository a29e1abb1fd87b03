using UnityEngine;

public class Chest : MonoBehaviour
{
    public Player Hero;
    public LootServer Server;

    private bool isOpen;

    async void Update()
    {
        if (isOpen || !Hero.IsNear) return;
        await OpenAsync();
        isOpen = true;
    }

    private async Task OpenAsync()
    {
        int roll = await Server.RollAsync().ConfigureAwait(false);
        string item = Server.GetNameAsync(roll).Result;
        transform.Translate(Vector3.up);
        Hero.Give(item);
    }
}
