// expect: {"host":"console","outcomes":["completed"],"prints":["1","2"],"race":true}
bool isTaken = false;
int count = 0;

void Count()
{
    while (Volatile.Read(ref isTaken)) { }
    Volatile.Write(ref isTaken, true);
    count++;
    Volatile.Write(ref isTaken, false);
}

Task.WaitAll(Task.Run(Count), Task.Run(Count));
Console.WriteLine(count);
