// expect: {"host":"console","outcomes":["completed"],"prints":["1"],"race":false,"findings":[]}
int isClaimed = 0, setUps = 0;
void SetUp() { if (Interlocked.Exchange(ref isClaimed, 1) == 0) setUps++; }

Task.WaitAll(Task.Run(SetUp), Task.Run(SetUp), Task.Run(SetUp));
Console.WriteLine(setUps);
