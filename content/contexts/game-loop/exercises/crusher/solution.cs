using UnityEngine;

public class Crusher : MonoBehaviour
{
    public Speaker Sounds;

    private const float Speed = 2;

    async void Start()
    {
        // Read while the trap is certain to exist.
        CancellationToken token = destroyCancellationToken;
        try
        {
            transform.position = new Vector3(0, 2, 0);
            Sounds.Play("rumble");
            await Task.Delay(500, token);

            // Any await can be the trap's last, so each is followed by a look at the token.
            token.ThrowIfCancellationRequested();
            while (transform.position.y > 0)
            {
                transform.Translate(Vector3.down * Speed * Time.deltaTime);
                await Task.Yield(); // lets this step be drawn
                token.ThrowIfCancellationRequested();
            }
            Sounds.Play("thud");
        }
        catch (OperationCanceledException)
        {
            // Being destroyed is a normal way for the story to end.
        }
    }
}
