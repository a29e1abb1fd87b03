// expect: {"host":"console","outcomes":["completed"],"prints":["4"],"race":false,"findings":[]}
// expect: {"host":"aspnet","outcomes":["completed"],"prints":["4"],"race":false,"findings":[]}
// Several threads write the variable, but each await puts one write before the next.
int total = 0;
await Task.Run(() => { total++; });
total++;
await Task.Delay(10);
await Task.Run(() => { total *= 2; });
Console.WriteLine(total);
