// expect: {"host":"console","outcomes":["completed"],"prints":["100","90"],"race":false}
object gate = new();
int savings = 100, checking = 0;
Task transfer = Task.Run(() =>
{
    lock (gate) savings -= 10;
    lock (gate) checking += 10;
});
lock (gate) Console.WriteLine(savings + checking);
transfer.Wait();
