await Task.Run(() => { await Task.Delay(100); });
