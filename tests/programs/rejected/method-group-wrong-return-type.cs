Task SaveAsync() => Task.Delay(1);
Action save = SaveAsync;
