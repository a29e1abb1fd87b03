// fails: Destroyed on the way down, it stops quietly
using UnityEngine;

public class Crusher : MonoBehaviour
{
    public Speaker Sounds;

    private const float Speed = 2;

    async void Start()
    {
        transform.position = new Vector3(0, 2, 0);
        Sounds.Play("rumble");
        try { await Task.Delay(500, destroyCancellationToken); }
        catch (OperationCanceledException) { return; }

        while (transform.position.y > 0)
        {
            transform.Translate(Vector3.down * Speed * Time.deltaTime);
            await Task.Yield();
        }
        Sounds.Play("thud");
    }
}
