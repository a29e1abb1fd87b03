static async void FireAndForget() { await Task.Delay(50); throw new InvalidOperationException("from async void"); }
try { FireAndForget(); } catch (Exception) { Console.WriteLine("never caught here"); }
Console.WriteLine("returned");
await Task.Delay(5000);
Console.WriteLine("never printed");
