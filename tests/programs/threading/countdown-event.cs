using var countdown = new CountdownEvent(2);
countdown.AddCount();
Console.WriteLine($"{countdown.Signal()} {countdown.CurrentCount} {countdown.InitialCount} {countdown.Wait(5)}");
for (int i = 0; i < 2; i++) _ = Task.Run(() => countdown.Signal());
countdown.Wait();
Console.WriteLine($"{countdown.IsSet} {countdown.TryAddCount()}");
try { countdown.Signal(); } catch (InvalidOperationException e) { Console.WriteLine(e.Message); }
try { countdown.AddCount(); } catch (InvalidOperationException e) { Console.WriteLine(e.Message); }
countdown.Reset();
Console.WriteLine(countdown.CurrentCount);
