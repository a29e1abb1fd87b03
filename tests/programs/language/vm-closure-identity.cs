static Action Plain() => () => Console.Write("plain ");
static Action Capturing(int n) => () => Console.Write(n + " ");
Console.WriteLine($"{Plain() == Plain()} {Capturing(1) == Capturing(1)}");

int outer = 0;
var sameScope = new List<Action>();
var ownScope = new List<Action>();
for (int i = 0; i < 2; i++)
{
    int inner = i;
    ownScope.Add(() => Console.Write(outer + inner + " "));
}
for (int i = 0; i < 2; i++) sameScope.Add(() => Console.Write(outer + i + " "));
Console.WriteLine($"{sameScope[0] == sameScope[1]} {ownScope[0] == ownScope[1]}");
sameScope.Concat(ownScope).ToList().ForEach(action => action());

Action chain = null;
void Handler() => outer++;
chain += Handler;
chain += Handler;
chain += () => outer += 10;
chain -= Handler;
chain -= () => outer += 10;
chain();
Console.WriteLine(outer);

var source = new Source<string>();
Console.WriteLine($"{source.OnlyThis() == source.OnlyThis()} {source.OnlyThis() == new Source<string>().OnlyThis()}");
Console.WriteLine(source.Names<int>());

int total = 0;
Func<int, bool> viaLambda = n => IsEven(n);
Console.WriteLine($"{viaLambda(7)} {total}");
bool IsEven(int n) => n == 0 || IsOdd(n - 1);
bool IsOdd(int n) { total++; return n != 0 && IsEven(n - 1); }

Func<int> last = () => { Console.Write("a"); return 1; };
last += () => { Console.Write("b"); return 2; };
Console.WriteLine(new Func<int>(last)());

class Source<T>
{
    int calls;
    public Action OnlyThis() => () => calls++;

    public string Names<U>()
    {
        string prefix = "types";
        string Inner<V>(int depth)
        {
            Func<string> describe = () => $"{prefix} {typeof(T).Name} {typeof(U).Name} {typeof(V).Name} {++calls}";
            return depth == 0 ? describe() : describe() + "; " + Inner<V[]>(depth - 1);
        }
        return Inner<bool>(1);
    }
}
