// expect: {"host":"console","outcomes":["completed"],"prints":["0","1"],"race":false,"findings":[]}
Task[] tasks = { Task.Run(() => { }), Task.Run(() => { }) };
Console.WriteLine(Task.WaitAny(tasks));
Task.WaitAll(tasks);
