using UnityEngine;

new GameObject("cannon").AddComponent<Cannon>();

class Cannon : MonoBehaviour
{
    int balls = 3;

    async void Update()
    {
        if (balls == 0) return;
        balls--;
        Debug.Log("Fire");
        await Task.Delay(1000);
        Debug.Log("Reloaded");
    }
}
