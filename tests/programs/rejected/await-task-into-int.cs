int result = await Task.Delay(100);
