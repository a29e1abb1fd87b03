Visitor visitor = new Printer();
Console.WriteLine(visitor.Visit(1) + " " + visitor.Visit("s"));
IRepository<Order> orders = new OrderRepository();
Console.WriteLine(orders.Map(order => order.Id + 1));
Console.WriteLine(new Fluent().Named("x").Done());

class Visitor { public virtual string Visit<T>(T value) => "base"; }
class Printer : Visitor { public override string Visit<U>(U value) => $"{typeof(U).Name}:{base.Visit(value)}"; }
record Order(int Id);
interface IRepository<T> { R Map<R>(Func<T, R> map); }
abstract class Repository<T> : IRepository<T> { protected abstract T Load(); public R Map<R>(Func<T, R> map) => map(Load()); }
class OrderRepository : Repository<Order> { protected override Order Load() => new(7); }
class Builder<TSelf> where TSelf : Builder<TSelf> { protected string name = ""; public TSelf Named(string n) { name = n; return (TSelf)this; } }
class Fluent : Builder<Fluent> { public string Done() => "built " + name; }
