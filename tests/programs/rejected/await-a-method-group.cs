Task SaveAsync() => Task.Delay(1);
await SaveAsync;
