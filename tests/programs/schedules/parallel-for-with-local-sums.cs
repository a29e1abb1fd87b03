// expect: {"host":"console","outcomes":["completed"],"prints":["6"],"race":false,"findings":[]}
int total = 0;
Parallel.For(1, 4, () => 0, (number, _, sum) => sum + number, sum => Interlocked.Add(ref total, sum));
Console.WriteLine(total);
