// run: {"host":"unity"}
using System.Collections;
using UnityEngine;

new GameObject("hero").AddComponent<Hero>();
Debug.Log("added");

class Hero : MonoBehaviour
{
    void Log(string what) => Debug.Log($"{Time.frameCount}: {what}");

    void Awake() => Log($"Awake of {name}");

    async void Start()
    {
        Log("Start");
        StartCoroutine(Blink());
        for (int i = 0; i < 3; i++) { await Task.Yield(); Log("continuation"); }
        Destroy(gameObject);
        Log($"still there: {this != null}");
        await Task.Yield();
        Log($"still there: {this != null}");
        transform.position += Vector3.up;
    }

    IEnumerator Blink()
    {
        while (true) { Log("coroutine"); yield return null; }
    }

    void Update() => Log("Update");
    void LateUpdate() => Log("LateUpdate");
    void OnDestroy() => Log("OnDestroy");
}
