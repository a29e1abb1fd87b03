var result = await Task.Delay(100);
