// expect: {"host":"console","outcomes":["completed"],"prints":["2","3","4","5","6"],"race":true}
// For 2, each thread must undo the other's work once.
int count = 0;
void Count() { for (int i = 0; i < 3; i++) count++; }

Task.WaitAll(Task.Run(Count), Task.Run(Count));
Console.WriteLine(count);
