// fails: The server is asked for one roll, when the hero first comes near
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
        int roll = await Server.RollAsync();
        string item = await Server.GetNameAsync(roll);
        if (this == null) return;
        transform.Translate(Vector3.up);
        Hero.Give(item);
    }
}
