Order[] orders = [new(5, new("NO", true)), new(500, new("NO", false)), new(500, new("SE", false)), new(0, null)];
foreach (var order in orders)
    Console.WriteLine(order switch
    {
        { Customer: null } => "anonymous",
        { Customer.Vip: true, Total: var total } => $"vip {total}",
        (> 100, ("NO", _) customer) => $"large from {customer}",
        Order(Total: >= 100 and < 1000, Customer: { Country.Length: 2 }) => "export",
        _ => "other",
    });
string Game(string a, string b) => (a, b) switch { ("rock", "paper") or ("paper", "scissors") => "second", var (x, y) when x == y => "tie", _ => "first" };
Console.WriteLine($"{Game("rock", "paper")} {Game("rock", "rock")} {Game("paper", "rock")}");
if (orders[0].Customer is not { } found) return;
Console.WriteLine(found.Country);

record Customer(string Country, bool Vip);
record Order(int Total, Customer? Customer);
