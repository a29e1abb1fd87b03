using System.Collections;
var team = new Team { Name = "Red", Members = { "Al", "Bea" }, Home = { City = "Rome" }, Scores = { ["x"] = 1 } };
Console.WriteLine($"{team.Name} {string.Join("+", team.Members)} {team.Home.City} {team.Scores["x"]}");
var table = new Table { 1, { "two", 2 } };
Team? failed = null;
try { failed = new Team { Name = team.Members[9] }; } catch (ArgumentOutOfRangeException) { Console.WriteLine(failed is null); }

class Address { public string City = ""; }
class Team { public string Name = ""; public List<string> Members { get; } = ["Coach"]; public Address Home { get; } = new(); public Dictionary<string, int> Scores = new(); }
class Table : IEnumerable
{
    public void Add(int n) => Console.WriteLine("add " + n);
    public void Add(string key, long n) => Console.WriteLine($"add {key}={n}");
    public IEnumerator GetEnumerator() { yield break; }
}
