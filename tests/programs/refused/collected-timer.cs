// refused: collecting a running Timer
Start();
GC.Collect();
GC.WaitForPendingFinalizers();
await Task.Delay(400);
Console.WriteLine("over");

static void Start() => new Timer(_ => Console.WriteLine("tick"), null, 200, Timeout.Infinite);
