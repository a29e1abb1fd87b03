using System.Collections;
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
        StartCoroutine(Moan());
        await Task.Delay(1000);
        Debug.Log("The async method moans");
        transform.Translate(Vector3.up);
    }

    IEnumerator Moan()
    {
        yield return new WaitForSeconds(1);
        Debug.Log("The coroutine moans");
    }
}
