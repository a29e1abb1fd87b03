// expect: {"host":"console","outcomes":["completed"],"prints":["ab0","ab1","b0a","ba0","ba1"],"race":true}
// "ab0" and "ba0" need a switch after one thread has printed and before it uses the list.
var items = new List<int>();
Task.WaitAll(
    Task.Run(() => { Console.Write("a"); items.Add(1); }),
    Task.Run(() => { Console.Write("b"); Console.Write(items.Count); }));
