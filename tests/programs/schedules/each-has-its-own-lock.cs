// expect: {"host":"console","outcomes":["completed"],"prints":["1","2"],"race":true}
Task.WaitAll(Task.Run(new Visitor().Count), Task.Run(new Visitor().Count));
Console.WriteLine(Visitor.Total);

class Visitor
{
    public static int Total;
    readonly object gate = new();

    public void Count() { lock (gate) Total++; }
}
