var orders = new[] { (Id: 1, Customer: "b"), (Id: 2, Customer: "a"), (Id: 3, Customer: "b"), (Id: 4, Customer: "z") };
string[] customers = ["a", "b", "c"];
Console.WriteLine(string.Join(" ", orders.Join(customers, o => o.Customer, c => c, (o, c) => c + o.Id)));
Console.WriteLine(string.Join(" ", customers.GroupJoin(orders, c => c, o => o.Customer, (c, own) => $"{c}={own.Sum(o => o.Id)}")));
