// expect: {"host":"console","outcomes":["completed","crashed"],"prints":["3","6"],"race":true}
var prices = new List<int>(8) { 1, 2 };
Task adding = Task.Run(() => prices.Add(3));
int total = 0;
foreach (int price in prices) total += price;
adding.Wait();
Console.WriteLine(total);
