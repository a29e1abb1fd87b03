// expect: {"host":"console","outcomes":["completed"],"prints":["42"],"race":false,"findings":[]}
// expect: {"host":"unity","outcomes":["completed"],"prints":["42"],"race":false,"findings":[]}
int answer = 0;
Task work = Task.Run(() => { answer = 42; });
while (!work.IsCompleted) await Task.Yield();
Console.WriteLine(answer);
