Console.WriteLine(Max(3, 9) + " " + Max("pear", "apple") + " " + Max(1.5, -2));
Console.WriteLine(Make<Dog>("Rex").Name + " " + Create<int>() + " " + Create<List<int>>().Count);
Console.WriteLine(Maybe(5, false).HasValue + " " + NameOf(DayOfWeek.Friday) + " " + As<string>(1) + As<string>("s"));
static T Max<T>(T a, T b) where T : IComparable<T> => a.CompareTo(b) >= 0 ? a : b;
static T Make<T>(string name) where T : Pet, new() => new T { Name = name };
static T Create<T>() where T : new() => new T();
static T? Maybe<T>(T value, bool keep) where T : struct => keep ? value : null;
static string NameOf<T>(T value) where T : struct, Enum => value.ToString();
static T? As<T>(object value) where T : class => value as T;

class Pet { public string Name = ""; }
class Dog : Pet { }
