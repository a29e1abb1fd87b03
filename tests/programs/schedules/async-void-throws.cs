// expect: {"host":"console","outcomes":["completed","crashed"],"prints":["end"]}
// expect: {"host":"aspnetcore","outcomes":["crashed"]}
// expect: {"host":"wpf","outcomes":["crashed"]}
// expect: {"host":"unity","outcomes":["completed"],"prints":["end"],"findings":["unhandled-exception"]}
try { Save(); } catch (InvalidOperationException) { Console.WriteLine("caught"); }
Console.WriteLine("end");

static async void Save()
{
    await Task.Yield();
    throw new InvalidOperationException("The disk is full.");
}
