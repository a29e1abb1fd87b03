// expect: {"host":"console","outcomes":["completed"],"prints":["2"],"race":false,"findings":[]}
// The writes are interlocked, because a processor may move a volatile write past a later read.
int[] wants = new int[2];
int turn = 0, count = 0;

void Count(int own)
{
    int other = 1 - own;
    Interlocked.Exchange(ref wants[own], 1);
    Interlocked.Exchange(ref turn, other);
    while (Volatile.Read(ref wants[other]) == 1 && Volatile.Read(ref turn) == other) { }
    count++;
    Volatile.Write(ref wants[own], 0);
}

Task.WaitAll(Task.Run(() => Count(0)), Task.Run(() => Count(1)));
Console.WriteLine(count);
