Task SaveAsync() => Task.Delay(1);
await Task.Run(SaveAsync());
