Task<int> task = Task.Delay(1);
