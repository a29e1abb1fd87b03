var ann = new Person("Ann", 30) { Tags = ["x"] };
var older = ann with { Age = 31 };
Console.WriteLine(ann);
Console.WriteLine($"{ann == older} {ann == older with { Age = 30 }} {ReferenceEquals(ann.Tags, older.Tags)}");
Console.WriteLine(ann == ann with { Tags = ["x"] });
var (name, age) = older;
Console.WriteLine($"{name} {age} {new Person("a", 1).GetHashCode() == new Person("a", 1).GetHashCode()}");
Console.WriteLine(new Empty());
Console.WriteLine(new Wrapper<Person?>(null) + " " + new Wrapper<Empty>(new()));

record Person(string Name, int Age) { public List<string>? Tags { get; init; } }
record Empty;
record Wrapper<T>(T Value);
