Console.WriteLine(new Store());
interface IStore { Task SaveAsync(); }
class Store : IStore { }
