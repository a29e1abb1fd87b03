using UnityEngine;

new GameObject("gate").AddComponent<Gate>();

class Gate : MonoBehaviour
{
    void Start()
    {
        int first = Time.frameCount;
        while (transform.position.y < 3)
            transform.Translate(Vector3.up * 3 * Time.deltaTime);
        Debug.Log($"Open, after {Time.frameCount - first} frames");
    }
}
