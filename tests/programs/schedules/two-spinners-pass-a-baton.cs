// expect: {"host":"console","outcomes":["completed"],"prints":["abc"],"race":false,"findings":[]}
int stage = 0;
string text = "";
Task last = Task.Run(() =>
{
    SpinWait.SpinUntil(() => Volatile.Read(ref stage) == 2);
    text += "c";
});
Task middle = Task.Run(() =>
{
    var spinner = new SpinWait();
    while (Volatile.Read(ref stage) != 1) spinner.SpinOnce();
    text += "b";
    Volatile.Write(ref stage, 2);
});
text += "a";
Volatile.Write(ref stage, 1);
Task.WaitAll(middle, last);
Console.WriteLine(text);
