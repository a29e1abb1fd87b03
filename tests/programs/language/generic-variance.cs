IEnumerable<object> objects = new List<string> { "a", "b" };
Func<string, object> widened = new Func<object, string>(o => o + "!");
ISource<object> source = new Pipe<string>("made");
ISink<string> sink = new Pipe<object>(0);
foreach (object each in objects) sink.Put((string)widened((string)each));
Console.WriteLine(source.Get());
object numbers = new List<int>();
Console.WriteLine($"{numbers is IEnumerable<object>} {objects is IReadOnlyList<object>} {objects is IList<object>} {sink is ISink<Exception>}");
object[] array = new string[1];
try { array[0] = 1; } catch (ArrayTypeMismatchException e) { Console.WriteLine(e.Message); }

interface ISource<out T> { T Get(); }
interface ISink<in T> { void Put(T value); }
class Pipe<T>(T item) : ISource<T>, ISink<T> { public T Get() => item; public void Put(T value) => Console.WriteLine(value); }
