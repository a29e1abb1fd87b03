var counter = new Counter();
await Doors.OpenAsync(counter);
Console.WriteLine(counter.Count);
