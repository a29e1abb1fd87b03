// expect: {"host":"console","outcomes":["completed"],"prints":["42"],"race":true}
int answer = 0;
new Thread(() => answer = 42).Start();
Thread.Sleep(300);
Console.WriteLine(answer);
