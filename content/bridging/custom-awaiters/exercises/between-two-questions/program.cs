using System.Runtime.CompilerServices;

var bell = new Bell();
new Thread(bell.Ring).Start();
await bell;
Console.WriteLine("Come in");

class Bell : INotifyCompletion
{
    readonly object gate = new();
    bool rung;
    Action waiting;

    public void Ring()
    {
        Action continuation;
        lock (gate) (rung, continuation) = (true, waiting);
        continuation?.Invoke();
    }

    public Bell GetAwaiter() => this;
    public bool IsCompleted { get { lock (gate) return rung; } }
    public void OnCompleted(Action continuation) { lock (gate) waiting = continuation; }
    public void GetResult() { }
}
