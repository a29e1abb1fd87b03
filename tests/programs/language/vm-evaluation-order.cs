int x = 1;
Console.WriteLine(x + (x = 10) + x);
x = 1;
x += x += 5;
Console.WriteLine(x);
x = 1;
x = x++ + ++x;
Console.WriteLine(x);
Console.WriteLine(Join(x, Bump(ref x), x));
ref int alias = ref x;
Console.WriteLine(x + (alias = 100));

bool flag = true;
flag = !flag || flag;
Console.WriteLine(flag);

int[] items = { 0, 0, 0 }, original = items;
int i = 0;
items[i] = i = 2;
items[i--] += i;
items[1] = (items = new int[3]).Length;
Console.WriteLine(string.Join(",", original) + " " + string.Join(",", items));

var first = new Node();
var node = first;
node.Value = (node = new Node { Value = 7 }).Value;
Console.WriteLine(first.Value);
node = first;
node.Next = node = new Node();
Console.WriteLine(first.Next == node);

try { Node missing = null; missing.Value = Say(1); } catch (NullReferenceException) { Console.WriteLine("null after the value"); }
try { Node missing = null; missing.Take(Say(2)); } catch (NullReferenceException) { Console.WriteLine("null after the argument"); }
try { items[5] = Say(3); } catch (IndexOutOfRangeException) { Console.WriteLine("range after the value"); }
int kept = 4;
try { kept = Say(4) / (i - 1); } catch (DivideByZeroException) { Console.WriteLine(kept); }

await Awaits();

static async Task Awaits()
{
    int shared = 1;
    async Task<int> Change() { await Task.Yield(); shared = 50; return 2; }
    shared += await Change();
    Console.WriteLine(shared);
    int local = 1;
    Console.WriteLine(Join(local, await Change(), local = 3) + new[] { local++, await Change(), local }.Sum());
}

static string Join(int a, int b, int c) => $"{a} {b} {c}";
static int Bump(ref int value) => ++value;
static int Say(int value) { Console.WriteLine("evaluated " + value); return value; }

class Node
{
    public int Value;
    public Node Next;
    public void Take(int value) { }
}
