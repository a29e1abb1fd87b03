// expect: {"host":"console","outcomes":["completed"],"prints":["6"],"race":false,"findings":[]}
// expect: {"host":"winforms","outcomes":["completed"],"prints":["6"],"race":false,"findings":[]}
// Many threads use the counter, but never two at once.
int count = 0;
for (int i = 0; i < 6; i++) await Task.Run(() => count++);
Console.WriteLine(count);
