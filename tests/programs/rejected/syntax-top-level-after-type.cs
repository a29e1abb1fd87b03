class Greeter { }
Console.WriteLine(new Greeter());
