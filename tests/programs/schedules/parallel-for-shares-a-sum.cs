// expect: {"host":"console","outcomes":["completed"],"prints":["1","2","3"],"race":true}
int sum = 0;
Parallel.For(1, 3, number => sum += number);
Console.WriteLine(sum);
