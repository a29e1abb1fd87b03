// fails: The chest rises and gives the item, while the game runs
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
        string item = Server.GetNameAsync(roll).Result;
        transform.Translate(Vector3.up);
        Hero.Give(item);
    }
}
