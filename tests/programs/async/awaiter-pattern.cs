using System.Runtime.CompilerServices;
var signal = new Signal();
async Task ListenAsync() { Console.WriteLine("got " + await signal); Console.WriteLine("again " + await signal); }
Task listening = ListenAsync();
Console.WriteLine("firing");
signal.Fire("ping");
Console.WriteLine(listening.Status);

class Signal : INotifyCompletion
{
    Action? continuation; string? value;
    public Signal GetAwaiter() { Console.WriteLine("GetAwaiter"); return this; }
    public bool IsCompleted { get { Console.WriteLine("IsCompleted"); return value != null; } }
    public void OnCompleted(Action next) { Console.WriteLine("OnCompleted"); continuation = next; }
    public string GetResult() { Console.WriteLine("GetResult"); return value!; }
    public void Fire(string text) { value = text; continuation?.Invoke(); }
}
