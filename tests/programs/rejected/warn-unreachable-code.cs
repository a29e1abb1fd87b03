while (true) { await Task.Delay(1); return; }
Console.WriteLine("never");
