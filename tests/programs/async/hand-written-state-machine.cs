using System.Reflection;
using System.Runtime.CompilerServices;

Console.WriteLine(await Steps.Count(3));
Task<int> canceled = Steps.Count(-1);
try { await canceled; } catch (OperationCanceledException e) { Console.WriteLine($"{e.Message} {canceled.Status}"); }

foreach (MethodInfo method in typeof(Steps).GetMethods())
    Console.WriteLine($"{method.Name} {method.IsSpecialName} {method.DeclaringType == typeof(Steps) && method.IsDefined(typeof(AsyncStateMachineAttribute))} {method.GetCustomAttribute<NoteAttribute>()?.Text}");
Func<int, Task<int>> count = Steps.Count;
Console.WriteLine(count.Method.Name);

class NoteAttribute(string text) : Attribute { public string Text => text; }

class Steps
{
    [Note("by hand")]
    public static Task<int> Count(int limit)
    {
        var machine = new Machine { Builder = AsyncTaskMethodBuilder<int>.Create(), Limit = limit };
        machine.Builder.Start(ref machine);
        return machine.Builder.Task;
    }

    public int Size { get; set; }
    public async Task ByCompiler() => await Task.Yield();
}

struct Machine : IAsyncStateMachine
{
    public AsyncTaskMethodBuilder<int> Builder;
    public int Limit;
    int state;

    public void MoveNext()
    {
        Console.WriteLine($"state {state}");
        if (state > 0 && Limit < 0) Builder.SetException(new OperationCanceledException("no steps"));
        else if (state == Limit) Builder.SetResult(state * 10);
        else
        {
            state++;
            TaskAwaiter awaiter = Task.Delay(10).GetAwaiter();
            Builder.AwaitUnsafeOnCompleted(ref awaiter, ref this);
        }
    }

    public void SetStateMachine(IAsyncStateMachine stateMachine) => Builder.SetStateMachine(stateMachine);
}
