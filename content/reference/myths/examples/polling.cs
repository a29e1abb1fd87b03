using System.Runtime.CompilerServices;

var wait = new Counted(Task.Delay(1000));
Task other = OtherWorkAsync();
await wait;
await other;
Console.WriteLine($"Times asked: {wait.Asked}");

async Task OtherWorkAsync()
{
    for (int turn = 0; turn < 10; turn++) await Task.Delay(30);
}

class Counted(Task task) : INotifyCompletion
{
    public int Asked;
    public bool IsCompleted { get { Asked++; return task.IsCompleted; } }
    public Counted GetAwaiter() => this;
    public void OnCompleted(Action resume) => task.GetAwaiter().OnCompleted(resume);
    public void GetResult() { }
}
