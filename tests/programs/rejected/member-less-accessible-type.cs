Console.WriteLine(new Store());
class Order { }
public class Store { public Task<Order> LoadAsync() => null; public void Save(Order order) { } }
