// expect: {"host":"console","outcomes":["completed","deadlock"],"prints":["open"],"race":false}
object gate = new();
bool isOpen = false;
void Pass() { lock (gate) while (!isOpen) Monitor.Wait(gate); }

Task[] visitors = { Task.Run(Pass), Task.Run(Pass) };
lock (gate) { isOpen = true; Monitor.Pulse(gate); }
Task.WaitAll(visitors);
Console.WriteLine("open");
