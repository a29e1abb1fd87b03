using UnityEngine;

public class Chest : MonoBehaviour
{
    public Player Hero;
    public LootServer Server;

    private bool isOpen;

    async void Update()
    {
        if (isOpen || !Hero.IsNear) return;

        // Set before the first await, because Update is called again in the next frame.
        isOpen = true;
        try
        {
            await OpenAsync(destroyCancellationToken);
        }
        catch (OperationCanceledException)
        {
            // The chest is gone, and its treasure with it.
        }
    }

    private async Task OpenAsync(CancellationToken token)
    {
        // Plain awaits, since transform needs the main thread. Back on that thread,
        // Result would deadlock: GetNameAsync needs it too.
        int roll = await Server.RollAsync(token);
        string item = await Server.GetNameAsync(roll, token);

        // The name may have arrived just before the chest was destroyed.
        token.ThrowIfCancellationRequested();
        transform.Translate(Vector3.up);
        Hero.Give(item);
    }
}
