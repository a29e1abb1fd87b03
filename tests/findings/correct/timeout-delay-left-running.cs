var work = Task.Delay(10);
await Task.WhenAny(work, Task.Delay(5000).ContinueWith(_ => 0));
