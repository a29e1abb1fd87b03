using UnityEngine;

public class Crusher : MonoBehaviour
{
    public Speaker Sounds;

    private const float Speed = 2;

    void Start()
    {
        transform.position = new Vector3(0, 2, 0);
        Sounds.Play("rumble");
        Thread.Sleep(500);

        while (transform.position.y > 0)
        {
            transform.Translate(Vector3.down * Speed * Time.deltaTime);
        }
        Sounds.Play("thud");
    }
}
