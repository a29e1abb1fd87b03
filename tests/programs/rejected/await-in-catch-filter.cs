try { await Task.Delay(1); }
catch (Exception) when (await Task.FromResult(true)) { }
