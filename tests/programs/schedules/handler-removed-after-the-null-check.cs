// expect: {"host":"console","outcomes":["completed","crashed"],"prints":["end","raised end"],"race":true}
Action changed = () => Console.Write("raised ");
Task leaving = Task.Run(() => { changed = null; });
if (changed != null) changed();
leaving.Wait();
Console.Write("end");
