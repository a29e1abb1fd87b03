// expect: {"host":"console","outcomes":["completed"],"prints":["01","10","11"],"race":false,"findings":[]}
int left = 0, right = 0;
Task<int> first = Task.Run(() => { Interlocked.Exchange(ref left, 1); return Volatile.Read(ref right); });
Task<int> second = Task.Run(() => { Interlocked.Exchange(ref right, 1); return Volatile.Read(ref left); });
Console.WriteLine($"{first.Result}{second.Result}");
