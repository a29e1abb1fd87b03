// expect: {"host":"console","outcomes":["completed"],"prints":["14 1"],"race":false,"findings":[]}
// expect: {"host":"aspnet","outcomes":["completed"],"prints":["14 1"],"race":false,"findings":[]}
int loads = 0;
var price = new Lazy<Task<int>>(async () => { loads++; await Task.Delay(20); return 7; });
int[] prices = await Task.WhenAll(Task.Run(() => price.Value), Task.Run(() => price.Value));
Console.WriteLine($"{prices.Sum()} {loads}");
