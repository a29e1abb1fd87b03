await Task.WaitAll(Task.Delay(1), Task.Delay(2));
