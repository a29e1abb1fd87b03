using System.Collections;
using System.Collections.ObjectModel;

static void Try(Action action)
{
    try { action(); Console.WriteLine("ok"); }
    catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); }
}
static void Show<T>(IEnumerable<T> items) => Console.WriteLine(string.Join(" ", items));

var list = new List<int> { 5, 3, 8 };
list.AddRange(new[] { 1, 9 });
list.Insert(1, 7);
list.InsertRange(2, list.Where(x => x > 7).ToList());
Show(list);
Console.WriteLine($"{list.Capacity} {list.IndexOf(8)} {list.IndexOf(8, 3)} {list.LastIndexOf(9)} {list.Find(x => x > 5)} {list.FindLast(x => x > 5)} {list.FindIndex(x => x == 0)} {list.Exists(x => x == 1)} {list.TrueForAll(x => x > 0)} {list[^1]}");
Show(list.FindAll(x => x % 2 == 1).ConvertAll(x => $"<{x}>"));
Show(list.GetRange(1, 3));
Console.WriteLine($"{list.Remove(8)} {list.RemoveAll(x => x == 9)}");
list.Sort();
Console.WriteLine($"{list.BinarySearch(7)} {list.BinarySearch(4)}");
list.Reverse();
list.RemoveRange(0, 1);
Show(list);
Try(() => _ = list[9]);
Try(() => list.Insert(9, 0));
Try(() => list.InsertRange(9, list));
Try(() => list.RemoveAt(-1));
Try(() => list.GetRange(2, 9));
Try(() => list.CopyTo(new int[1]));
Try(() => new List<int>(-1));
Try(() => list.AddRange(null));
Try(() => { foreach (int x in list) list.Add(x); });
Try(() => { foreach (int x in list) list[0] = x; });
Try(() => list.ForEach(x => list.Remove(x)));
Try(() => list.AddRange(list.Select(x => x)));
Try(() => new List<object> { new(), new() }.Sort());

var position = new List<int> { 1, 2, 3 }.GetEnumerator();
position.MoveNext();
var copy = position;
copy.MoveNext();
Console.WriteLine($"{position.Current} {copy.Current}");

IList<int> array = new[] { 1, 2 };
array[0] = 4;
Console.WriteLine($"{array.Count} {array.IndexOf(2)} {array.Contains(4)} {array.IsReadOnly} {((IReadOnlyList<int>)array)[0]}");
Try(() => array.Add(1));
Try(() => _ = array[2]);
IEnumerable<object> covariant = new List<string> { "a", "b" };
Show(covariant);
IList untyped = new List<string> { "x" };
Console.WriteLine($"{untyped.Add("y")} {untyped.Contains(3)} {untyped[1]} {untyped.Count}");
ReadOnlyCollection<int> view = list.AsReadOnly();
Try(() => ((IList<int>)view).Add(1));
var loud = new Loud { "p", "q" };
loud.Remove("p");
Try(() => loud.Insert(5, "r"));
Show(loud);
var old = new ArrayList { 3, 1, 2 };
old.Sort();
foreach (int number in old) Console.Write(number);
Console.WriteLine();

var queue = new Queue<string>(new[] { "a", "b" });
queue.Enqueue("c");
Console.WriteLine($"{queue.Dequeue()} {queue.Peek()} {queue.TryDequeue(out var next)} {next} {queue.Contains("c")} {queue.Count}");
Try(() => { foreach (var item in queue) queue.Enqueue(item); });
queue.Clear();
Try(() => queue.Dequeue());
var stack = new Stack<int>(new[] { 1, 2, 3 });
Show(stack.ToArray());
Try(() => { foreach (var item in stack) stack.Pop(); });
Try(() => new Stack<int>().Peek());
var linked = new LinkedList<int>(new[] { 2, 4 });
linked.AddFirst(1);
linked.AddBefore(linked.Find(4), 3);
linked.AddAfter(linked.Last, 5);
linked.Remove(2);
linked.RemoveFirst();
Show(linked);
Console.WriteLine(linked.First.Next.Value + " " + (linked.Last.Next == null));
Try(() => { foreach (int item in linked) linked.RemoveLast(); });
Try(() => linked.AddLast(linked.First));
Try(() => new LinkedList<int>().RemoveFirst());

int[] numbers = { 1, 2, 3, 4, 5 };
Memory<int> memory = numbers.AsMemory(1, 3);
memory.Span[0] = 20;
ReadOnlyMemory<int> window = memory;
int sum = 0;
foreach (int number in window.Span[1..]) sum += number;
numbers.AsSpan(3).Fill(0);
Console.WriteLine($"{sum} {memory} {"hello".AsSpan(1, 3).ToString()} {new ArraySegment<int>(numbers, 1, 2).Sum()}");
Show(numbers);
Try(() => memory.Slice(4));

class Loud : Collection<string>
{
    protected override void InsertItem(int index, string item) => base.InsertItem(index, item.ToUpper() + item);
}
