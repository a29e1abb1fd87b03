using UnityEngine;

new GameObject("gate").AddComponent<Gate>();

class Gate : MonoBehaviour
{
    int frame;

    void Update() => Debug.Log($"Frame {++frame}");

    async void Start()
    {
        while (transform.position.y < 3)
        {
            await Task.Yield();
            transform.Translate(Vector3.up);
            Debug.Log($"  the gate is at {transform.position.y}");
        }
        enabled = false; // no more Update
    }
}
