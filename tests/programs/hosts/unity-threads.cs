// run: {"host":"unity"}
using System.Collections;
using UnityEngine;

var mover = new GameObject().AddComponent<Mover>();
await Task.Run(() =>
{
    try { Debug.Log(mover.transform.position); } catch (UnityException e) { Debug.Log(e.Message); }
    try { Debug.Log(Time.time); } catch (UnityException e) { Debug.Log(e.Message.Split('\n')[0]); }
});
await mover.Arrived.Task;
Debug.Log(mover.transform.position);

await Task.Yield();
int before = Time.frameCount;
Thread.Sleep(500);
await Task.Yield();
Debug.Log($"a blocked frame counts once: {Time.frameCount - before}, delta {Time.deltaTime:F2}");

Task patrol = Task.Delay(5000, mover.destroyCancellationToken);
UnityEngine.Object.Destroy(mover);
try { await patrol; } catch (OperationCanceledException) { Debug.Log("stopped by its token"); }

class Mover : MonoBehaviour
{
    public readonly TaskCompletionSource Arrived = new();
    bool hasFailed;

    IEnumerator Start()
    {
        Task<float> loading = Task.Run(() => 2f);
        yield return new WaitUntil(() => loading.IsCompleted);
        yield return Step(loading.Result);
        yield return StartCoroutine(Step(0.5f));
        Arrived.SetResult();
    }

    IEnumerator Step(float length)
    {
        yield return new WaitForSeconds(0.1f);
        transform.Translate(Vector3.right * length);
    }

    void Update()
    {
        if (hasFailed) return;
        hasFailed = true;
        throw new FormatException("one bad frame");
    }
}
