object left = new(), right = new();
using var bothHold = new Barrier(2);
bool Cross(object mine, object theirs)
{
    lock (mine)
    {
        bothHold.SignalAndWait();
        bool got = Monitor.TryEnter(theirs, TimeSpan.FromMilliseconds(30));
        bothHold.SignalAndWait();
        return got;
    }
}
Console.WriteLine(string.Join(" ", await Task.WhenAll(Task.Run(() => Cross(left, right)), Task.Run(() => Cross(right, left)))));
