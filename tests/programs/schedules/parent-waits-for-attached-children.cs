// expect: {"host":"console","outcomes":["completed"],"prints":["3"],"race":false,"findings":[]}
int left = 0, right = 0;
Task.Factory.StartNew(() =>
{
    Task.Factory.StartNew(() => left = 1, TaskCreationOptions.AttachedToParent);
    Task.Factory.StartNew(() => right = 2, TaskCreationOptions.AttachedToParent);
}).Wait();
Console.WriteLine(left + right);
