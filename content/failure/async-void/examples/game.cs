using UnityEngine;

new GameObject("van").AddComponent<Van>();
await Task.Delay(1200);
Debug.Log("The game is still running");

class Van : MonoBehaviour
{
    async void Start() // Unity calls this in the van's first frame
    {
        for (int stop = 1; stop <= 3; stop++)
        {
            await Task.Delay(200);
            Debug.Log($"The van reaches stop {stop}");
            if (stop == 2) throw new InvalidOperationException("no parcel for stop 2");
        }
    }
}
