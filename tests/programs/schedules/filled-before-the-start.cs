// expect: {"host":"console","outcomes":["completed"],"prints":["6"],"race":false,"findings":[]}
// Several threads read the list at once, and nothing changes it meanwhile.
var prices = new List<int> { 1, 2 };
int[] totals = await Task.WhenAll(Task.Run(() => prices.Sum()), Task.Run(() => prices.Sum()));
prices.Clear();
Console.WriteLine(totals.Sum());
