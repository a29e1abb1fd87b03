int main = Environment.CurrentManagedThreadId;
var task = new Task(state => Console.WriteLine($"{state} {Environment.CurrentManagedThreadId == main} {Task.CurrentId != null}"), "state");
Console.WriteLine($"{task.AsyncState} {Task.CurrentId == null}");
task.RunSynchronously();
Console.WriteLine(task.Status);
var failing = new Task(() => throw new Exception("kept"));
failing.RunSynchronously();
Console.WriteLine(failing.Status);
try { task.RunSynchronously(); } catch (InvalidOperationException e) { Console.WriteLine(e.Message); }
