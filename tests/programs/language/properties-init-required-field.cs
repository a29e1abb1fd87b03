var user = new User { Name = "  Eve ", Age = 3 };
user.Visits++;
user.Visits += 10;
Console.WriteLine($"[{user.Name}] {user.Age} {user.Id} {new User { Name = "x" }.Id}");
Console.WriteLine(user.Visits = -5);
Console.WriteLine(user.Visits);

class User
{
    int visits;
    static int Next { get; set; } = 100;
    public int Id { get; } = Next++;
    public required string Name { get; init => field = value.Trim(); }
    public int Age { get; init; }
    public int Visits
    {
        get { Console.WriteLine("get"); return visits; }
        set { Console.WriteLine("set " + value); visits = Math.Max(0, value); }
    }
}
