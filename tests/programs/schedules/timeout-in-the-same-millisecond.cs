// expect: {"host":"console","outcomes":["completed"],"prints":["answered","timed out"],"race":false,"findings":[]}
Task answer = Task.Delay(100);
Task first = await Task.WhenAny(answer, Task.Delay(100));
Console.WriteLine(first == answer ? "answered" : "timed out");
