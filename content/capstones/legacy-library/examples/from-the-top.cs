Run(bookings =>
{
    Thread.Sleep(200); // asks the database whether the room is free
    bookings.Add("Hall");
});

Run(async bookings =>
{
    await Task.Delay(200);
    bookings.Add("Studio");
});

void Run(Action<List<string>> operation)
{
    var bookings = new List<string>();
    operation(bookings);
    Console.WriteLine($"Saved {bookings.Count}");
}
