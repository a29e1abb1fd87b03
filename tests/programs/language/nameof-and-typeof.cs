var items = new List<int>();
Console.WriteLine($"{nameof(items)} {nameof(items.Count)} {nameof(System.Threading.Tasks)} {nameof(Task<int>)} {nameof(Console.WriteLine)}");
Type[] types = [typeof(int), typeof(int?), typeof(string[]), typeof(List<>), typeof(Dictionary<string, int[]>), typeof((int, bool)), typeof(void), typeof(Outer.Inner)];
foreach (Type type in types) Console.WriteLine($"{type.Name} | {type} | {type.IsValueType}");
Console.WriteLine($"{items.GetType() == typeof(List<int>)} {typeof(Task).FullName} {typeof(Task).Namespace} {typeof(IOException).BaseType!.Name}");

class Outer { public struct Inner { } }
