Console.WriteLine("start " + Config.Constant);
Console.WriteLine(Config.Second);
Console.WriteLine(Config.First);
Cache<int>.Hits++; Cache<int>.Hits++; Cache<string>.Hits++;
Console.WriteLine($"{Cache<int>.Hits} {Cache<string>.Hits}");
new Child();

class Config
{
    public const int Constant = 5;
    public static int First = Second + 1, Second = First + 10;
    static Config() { Console.WriteLine("Config initialised"); }
}
class Cache<T> { public static int Hits; static Cache() => Console.WriteLine("cache of " + typeof(T).Name); }
class Parent { static Parent() => Console.WriteLine("Parent static"); public Parent() => Console.WriteLine("Parent"); }
class Child : Parent { static Child() => Console.WriteLine("Child static"); }
