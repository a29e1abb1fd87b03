var counter = new Counter("clicks");
counter.Add(2);
counter.Add(3);
Console.WriteLine(counter.Describe());

class Counter
{
    private readonly string name;
    private int total;
    public Counter(string name) { this.name = name; }
    public void Add(int amount) { total += amount; }
    public string Describe() { return name + ": " + total; }
}
