// expect: {"host":"console","outcomes":["completed"],"prints":["0","2"],"race":false,"findings":[]}
// With two workers, one begins at the start of the range and the other in the middle.
int first = -1;
var two = new ParallelOptions { MaxDegreeOfParallelism = 2 };
Parallel.For(0, 4, two, index => Interlocked.CompareExchange(ref first, index, -1));
Console.WriteLine(first);
