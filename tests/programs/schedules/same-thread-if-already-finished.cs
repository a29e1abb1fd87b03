// expect: {"host":"wpf","outcomes":["completed"],"prints":["False","True"],"race":false}
// expect: {"host":"winforms","outcomes":["completed"],"prints":["False","True"],"race":false}
// expect: {"host":"console","outcomes":["completed"],"prints":["False","True"],"race":false}
int before = Environment.CurrentManagedThreadId;
await Task.Run(() => { }).ConfigureAwait(false);
Console.WriteLine(before == Environment.CurrentManagedThreadId);
