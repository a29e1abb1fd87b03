try { await Task.Delay(1); }
catch (OperationCanceledException) { }
catch (TaskCanceledException) { }
