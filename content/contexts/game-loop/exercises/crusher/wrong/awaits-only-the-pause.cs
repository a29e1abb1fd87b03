// fails: It rumbles, waits, sinks in view and thuds, while the game runs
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
        if (this == null) return;

        while (transform.position.y > 0)
        {
            transform.Translate(Vector3.down * Speed * Time.deltaTime);
        }
        Sounds.Play("thud");
    }
}
