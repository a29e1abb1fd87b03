object gate = new();
lock (gate) { await Task.Delay(100); }
