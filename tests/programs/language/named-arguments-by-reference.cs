int Say(int n)
{
    Console.WriteLine(n);
    return n;
}

void Read(in int a, in int b) => Console.WriteLine($"{a} {b}");
void Write(int a, ref int b) => b = 10 + a;
void Give(out int a, out int b) => (a, b) = (7, 8);

Read(b: Say(1), a: Say(2));

var i = 0;
var items = new int[4];
Write(b: ref items[i++], a: i++);
Give(b: out items[i++], a: out items[i++]);
Console.WriteLine(string.Join(",", items));

Give(b: out var second, a: out var first);
Console.WriteLine($"{first} {second}");

Read(b: first, a: ++first);
Read(b: items[0], a: ++items[0]);

(int, int) pair;
Give(b: out pair.Item1, a: out pair.Item2);
Console.WriteLine(pair);

async Task<int> LaterAsync()
{
    await Task.Yield();
    return ++i;
}

i = 1;
Write(b: ref items[i], a: await LaterAsync());
Console.WriteLine(string.Join(",", items));
