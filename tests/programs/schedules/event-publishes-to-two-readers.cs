// expect: {"host":"console","outcomes":["completed"],"prints":["84"],"race":false,"findings":[]}
var ready = new ManualResetEventSlim();
int answer = 0;
int Read() { ready.Wait(); return answer; }

Task<int> first = Task.Run(Read), second = Task.Run(Read);
answer = 42;
ready.Set();
Console.WriteLine(first.Result + second.Result);
