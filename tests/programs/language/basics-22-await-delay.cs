Console.WriteLine("start");
await Task.Delay(50);
Console.WriteLine("end");
