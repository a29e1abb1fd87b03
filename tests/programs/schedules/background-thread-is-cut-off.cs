// expect: {"host":"console","outcomes":["completed"],"prints":["end","endlog","logend"],"race":false}
new Thread(() => Console.Write("log")) { IsBackground = true }.Start();
Console.Write("end");
