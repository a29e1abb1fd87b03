// expect: {"host":"console","outcomes":["completed"],"prints":["42"],"race":false,"findings":[]}
object gate = new();
int answer = 0;
int Peek() { lock (gate) return answer; }

Task writer = Task.Run(() => { Thread.Sleep(20); lock (gate) answer = 42; });
while (Peek() == 0) { }
Console.WriteLine(Peek());
writer.Wait();
