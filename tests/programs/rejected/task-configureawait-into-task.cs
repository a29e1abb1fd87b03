Task task = Task.Delay(1).ConfigureAwait(false);
