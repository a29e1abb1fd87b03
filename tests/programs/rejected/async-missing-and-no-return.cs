Task SaveAsync() { Console.WriteLine("saved"); }
await SaveAsync();
