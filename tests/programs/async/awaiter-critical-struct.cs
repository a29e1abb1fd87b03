using System.Runtime.CompilerServices;
var local = new AsyncLocal<string> { Value = "flows" };
await new NewThread("worker");
Console.WriteLine($"{Thread.CurrentThread.Name} {local.Value}");
try { await new NewThread(""); } catch (ArgumentException e) { Console.WriteLine(e.Message); }

readonly struct NewThread(string name) : ICriticalNotifyCompletion
{
    public NewThread GetAwaiter() => this;
    public bool IsCompleted => name == "";
    public void GetResult() { if (name == "") throw new ArgumentException("from GetResult"); }
    public void OnCompleted(Action next) => throw new NotSupportedException();
    public void UnsafeOnCompleted(Action next) { Console.WriteLine("unsafe"); new Thread(() => next()) { Name = name }.Start(); }
}
