// expect: {"host":"console","outcomes":["completed"],"prints":["0,0","0,2","1,0","1,2"],"race":true}
int[] parts = new int[2];
Task filling = Task.Run(() => { parts[0] = 1; parts[1] = 2; });
Console.WriteLine(string.Join(",", parts));
filling.Wait();
