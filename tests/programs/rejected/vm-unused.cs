int never;
int constant = 1;
int computed = Compute();
string text = "a";
string interpolated = $"a";
object boxed = 1;
object nothing = null;
int? lifted = 1;
var tuple = (1, 2);
var computedTuple = (Compute(), 2);
var empty = new Point();
Point defaulted = default;
Point partial;
partial.X = 1;
int named = 0;
Console.WriteLine(nameof(named));
int counted = 0;
counted++;
int.TryParse("1", out int parsed);
var (left, right) = (1, 2);
int captured = 0;
Action write = () => captured = 1;
try { Compute(); } catch (Exception e) { }
foreach (int item in new int[0]) { }
void Unused() { }
void Recursive() => Recursive();
static int Compute() => 1;

struct Point { public int X; public int Y; public void Move() => X++; }

class Fields
{
    int never;
    int assigned = 1;
    int computed = Environment.ProcessorCount;
    object gate = new object();
    string onlyRead;
    public bool open;
    protected double inherited;
    int named;
    int counted;
    Point moved;
    Point partly;
    Point looked;
    TimeSpan span;
    int? maybe;
    CancellationToken token;
    int printed;
    [ThreadStatic] static int perThread;
    public required int needed;
    public event Action Silent;
    public event Action Subscribed;
    public event Action Cleared;
    public event Action Raised;

    public void Use()
    {
        Console.WriteLine(onlyRead + nameof(named) + looked.X + span.Ticks + maybe.HasValue + printed.ToString());
        token.ThrowIfCancellationRequested();
        counted++;
        moved.Move();
        partly.X = 1;
        Subscribed += Use;
        Cleared = null;
        Raised?.Invoke();
    }
}

public class Exported { public int Open; internal int Inside; private protected int Narrow; }

record Entry { int hidden; public int Shown; }

interface INotify { event Action Changed; }

class Notifier : INotify { public event Action Changed; public virtual event Action Overridable; }
