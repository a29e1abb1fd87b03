Console.WriteLine(typeof(IStore));
interface IStore { async Task SaveAsync(); }
