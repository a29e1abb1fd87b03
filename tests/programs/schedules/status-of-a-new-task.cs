// expect: {"host":"console","outcomes":["completed"],"prints":["RanToCompletion","Running","WaitingToRun"],"race":false}
Task work = Task.Run(() => { });
Console.WriteLine(work.Status);
work.Wait();
