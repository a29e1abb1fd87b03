// expect: {"host":"console","outcomes":["completed"],"prints":["saved"],"race":false,"findings":["unobserved-exception"]}
// expect: {"host":"wpf","outcomes":["completed"],"prints":["saved"],"race":false,"findings":["unobserved-exception"]}
void Save() => throw new IOException("The disk is full.");

_ = Task.Run(Save);
await Task.Delay(300);
Console.WriteLine("saved");
