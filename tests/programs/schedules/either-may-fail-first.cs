// expect: {"host":"console","outcomes":["completed"],"prints":["a","b"],"race":false}
// WhenAll without results lists exceptions in the order in which the tasks failed.
void Fail(string name) => throw new InvalidOperationException(name);

try { await Task.WhenAll(Task.Run(() => Fail("a")), Task.Run(() => Fail("b"))); }
catch (InvalidOperationException e) { Console.WriteLine(e.Message); }
