using UnityEngine;

new GameObject("gate").AddComponent<Gate>();

class Gate : MonoBehaviour
{
    async void Start()
    {
        Say("The horn sounds");
        await Task.Delay(500);
        Say("The gate rises");
        await RaiseAsync();
        Say("The guards wait");
        await Task.Delay(1000);
        await Task.Run(() => Say("The guards plan a route"));
        Say("The guards march out");
    }

    async Task RaiseAsync()
    {
        while (transform.position.y < 3)
        {
            await Task.Yield();
            transform.Translate(Vector3.up * 3 * Time.deltaTime);
        }
    }

    void Say(string line)
    {
        try { Debug.Log($"{line}. Gate open: {transform.position.y >= 3}"); }
        catch (UnityException) { Debug.Log($"{line}. Not the main thread!"); }
    }
}
