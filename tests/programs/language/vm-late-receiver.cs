var reading = new Reading(1);
Console.WriteLine(reading.Plus(Replace(ref reading)));
int number = 1;
Console.WriteLine(number.CompareTo(number = 5));

var first = new Tally();
var second = new Tally();
AddToFirst<ITally>(first, second);
Console.WriteLine($"{first.Total} {second.Total}");

var sums = new Sum[1];
sums[0].Value += await Three();
sums[0].Add(await Three());
Sum local = default;
local.Add(await Three());
Console.WriteLine($"{sums[0].Value} {local.Value}");

static int Replace(ref Reading reading) { reading = new Reading(2); return 0; }
static void AddToFirst<T>(T a, T b) where T : ITally => a.Add((a = b).Total + 1);
static async Task<int> Three() { await Task.Yield(); return 3; }

readonly struct Reading(int value) { public int Plus(int other) => value + other; }
struct Sum { public int Value; public void Add(int amount) => Value += amount; }
interface ITally { int Total { get; } void Add(int amount); }
class Tally : ITally { public int Total { get; private set; } public void Add(int amount) => Total += amount; }
