// expect: {"host":"console","outcomes":["completed"],"prints":["12","21"],"race":false,"findings":[]}
await foreach (Task<int> task in Task.WhenEach(Task.Run(() => 1), Task.Run(() => 2))) Console.Write(task.Result);
