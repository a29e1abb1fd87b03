try
{
    FindSeat(seat =>
    {
        Console.WriteLine($"Seat {seat} is free");
        Charge(receipt => Console.WriteLine($"Paid, receipt {receipt}"));
    });
    Console.WriteLine("Booked");
}
catch (InvalidOperationException error)
{
    Console.WriteLine($"Sorry: {error.Message}");
}
Thread.Sleep(1000); // keeps the process alive

void FindSeat(Action<string> found) => After(300, () => found("14C"));

void Charge(Action<string> paid) =>
    After(200, () => throw new InvalidOperationException("card declined"));

// Returns at once, and calls the action later.
void After(int ms, Action action) => new Timer(_ => action(), null, ms, Timeout.Infinite);
