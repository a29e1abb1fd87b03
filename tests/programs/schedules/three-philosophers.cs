// expect: {"host":"console","outcomes":["completed","deadlock"],"prints":["fed"],"race":false}
object[] forks = { new(), new(), new() };
var diners = new Thread[3];
for (int i = 0; i < 3; i++)
{
    int seat = i;
    diners[i] = new Thread(() => { lock (forks[seat]) lock (forks[(seat + 1) % 3]) { } });
    diners[i].Start();
}
foreach (var diner in diners) diner.Join();
Console.WriteLine("fed");
