await Task.Delay(milliseconds: 100);
