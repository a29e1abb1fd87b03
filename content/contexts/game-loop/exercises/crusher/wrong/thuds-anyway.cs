// fails: Destroyed during the pause, it stops quietly
using UnityEngine;

public class Crusher : MonoBehaviour
{
    public Speaker Sounds;

    private const float Speed = 2;

    async void Start()
    {
        transform.position = new Vector3(0, 2, 0);
        Sounds.Play("rumble");
        await Task.Delay(500);

        while (this != null && transform.position.y > 0)
        {
            transform.Translate(Vector3.down * Speed * Time.deltaTime);
            await Task.Yield();
        }
        Sounds.Play("thud");
    }
}
