INotifier notifier = new Notifier();
Action<int> print = n => Console.WriteLine("got " + n);
notifier.Changed += print;
notifier.Changed += n => Console.WriteLine("second " + n);
notifier.Changed -= n => Console.WriteLine("second " + n);
notifier.Changed -= print;
notifier.Raise(1);

interface INotifier { event Action<int> Changed; void Raise(int n); }
class Notifier : INotifier
{
    Action<int>? handlers;
    public event Action<int> Changed
    {
        add { handlers += value; Console.WriteLine("add " + handlers.GetInvocationList().Length); }
        remove { handlers -= value; Console.WriteLine("remove " + handlers?.GetInvocationList().Length); }
    }
    public void Raise(int n) => handlers?.Invoke(n);
}
