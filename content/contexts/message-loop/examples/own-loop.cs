using System.Collections.Concurrent;

var queue = new BlockingCollection<Action>();

queue.Add(() =>
{
    Console.WriteLine("  Pay: charging the card");
    Task bank = Task.Delay(600);
    bank.ContinueWith(_ => queue.Add(() =>
    {
        Console.WriteLine("  Pay: paid");
        queue.CompleteAdding(); // closes the application
    }));
});
queue.Add(() => Console.WriteLine("  Repaint"));

int count = 0;
foreach (Action message in queue.GetConsumingEnumerable())
{
    Console.WriteLine($"Message {++count}");
    message();
}
