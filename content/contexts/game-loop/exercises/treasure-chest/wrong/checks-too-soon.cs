// fails: A chest that is destroyed first gives nothing, and logs no error
using UnityEngine;

public class Chest : MonoBehaviour
{
    public Player Hero;
    public LootServer Server;

    private bool isOpen;

    async void Update()
    {
        if (isOpen || !Hero.IsNear) return;
        isOpen = true;
        await OpenAsync();
    }

    private async Task OpenAsync()
    {
        int roll = await Server.RollAsync();
        if (this == null) return;
        string item = await Server.GetNameAsync(roll);
        transform.Translate(Vector3.up);
        Hero.Give(item);
    }
}
