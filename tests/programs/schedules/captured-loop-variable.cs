// expect: {"host":"console","outcomes":["completed"],"prints":["1","2","3","4"],"race":true}
var tasks = new Task<int>[2];
for (int i = 0; i < 2; i++) tasks[i] = Task.Run(() => i);
Console.WriteLine(tasks[0].Result + tasks[1].Result);
