Task other = Task.Run(() => Console.WriteLine("there"));
Console.WriteLine("here");
await other;
