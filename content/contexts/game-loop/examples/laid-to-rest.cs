using UnityEngine;

var ghost = new GameObject("ghost");
ghost.AddComponent<Ghost>();
await Task.Delay(500);
GameObject.Destroy(ghost);
Debug.Log("The ghost is destroyed");

class Ghost : MonoBehaviour
{
    async void Start()
    {
        CancellationToken token = destroyCancellationToken;
        try
        {
            await Task.Delay(1000, token);
            Debug.Log("The async method moans");
            transform.Translate(Vector3.up);
        }
        catch (OperationCanceledException)
        {
            Debug.Log("The async method stops");
        }
    }
}
