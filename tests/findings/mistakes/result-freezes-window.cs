// on wpf
// ui-freeze foundations/why-async
Console.WriteLine(Task.Run(async () => { await Task.Delay(800); return 1; }).Result); // <-
