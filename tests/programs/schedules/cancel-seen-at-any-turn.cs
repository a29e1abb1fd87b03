// expect: {"host":"console","outcomes":["completed"],"prints":["0","1","2","3"],"race":false,"findings":[]}
// Each turn looks the same from outside, since the items are equal, but the loop is not merely waiting.
var stop = new CancellationTokenSource();
Task canceling = Task.Run(stop.Cancel);
IEnumerable<int> ones = new List<int> { 1, 1, 1 };
using IEnumerator<int> items = ones.GetEnumerator();
while (!stop.IsCancellationRequested && items.MoveNext()) { }
canceling.Wait();
int left = 0;
while (items.MoveNext()) left++;
Console.WriteLine(left);
