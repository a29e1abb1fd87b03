Console.WriteLine(new Order());
class Order { }
class Order { }
