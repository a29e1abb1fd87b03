// expect: {"host":"console","outcomes":["completed"],"prints":["abc"],"race":false,"findings":[]}
var letters = new List<string>();
await Task.Run(() => letters.Add("a")).ContinueWith(_ => letters.Add("b")).ContinueWith(_ => letters.Add("c"));
Console.WriteLine(string.Concat(letters));
