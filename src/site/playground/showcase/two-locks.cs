// Two threads take the same two locks in opposite orders.
// It usually finishes. Run it and open "All outcomes".
var savings = new object();
var current = new object();

await Task.WhenAll(
    Task.Run(() => Transfer(savings, current)),
    Task.Run(() => Transfer(current, savings)));
Console.WriteLine("Both transfers are done");

void Transfer(object from, object to)
{
    lock (from)
    {
        lock (to)
        {
            Console.WriteLine("Money moved");
        }
    }
}
