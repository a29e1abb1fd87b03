// expect: {"host":"console","outcomes":["completed"],"prints":["ab"],"race":false,"findings":[]}
var letters = new List<string>();
var worker = new Thread(() => letters.Add("a"));
worker.Start();
worker.Join();
letters.Add("b");
Console.WriteLine(string.Concat(letters));
