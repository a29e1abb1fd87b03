// expect: {"host":"console","outcomes":["completed"],"prints":["3"],"race":false,"findings":[]}
int[] parts = new int[2];
int left = 2;

void Finish(int part)
{
    parts[part] = part + 1;
    if (Interlocked.Decrement(ref left) == 0) Console.WriteLine(parts[0] + parts[1]);
}

Task.WaitAll(Task.Run(() => Finish(0)), Task.Run(() => Finish(1)));
