async void Save() { await Task.Delay(1); }
await Save();
