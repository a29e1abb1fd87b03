using System.Runtime.CompilerServices;

await new Spy(Task.Delay(1000));
Console.WriteLine("The rest of the method runs");

class Spy(Task task) : INotifyCompletion
{
    public Spy GetAwaiter() => this;

    public bool IsCompleted
    {
        get
        {
            Console.WriteLine("await: have you finished?");
            return task.IsCompleted;
        }
    }

    public void OnCompleted(Action restOfTheMethod)
    {
        Console.WriteLine("await: then call this when you have");
        task.GetAwaiter().OnCompleted(restOfTheMethod);
    }

    public void GetResult() => task.GetAwaiter().GetResult();
}
