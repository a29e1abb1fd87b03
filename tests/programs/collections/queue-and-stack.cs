var queue = new Queue<string>(); var stack = new Stack<string>(["x"]);
foreach (string item in new[] { "a", "b", "c" }) { queue.Enqueue(item); stack.Push(item); }
Console.WriteLine($"{queue.Dequeue()} {queue.Peek()} {stack.Pop()} {stack.Peek()} {string.Join("", queue)} {string.Join("", stack.ToArray())} {queue.Contains("c")}");
while (queue.TryDequeue(out string? item)) Console.Write(item);
while (stack.TryPop(out string? item)) Console.Write(item);
try { queue.Dequeue(); } catch (InvalidOperationException e) { Console.WriteLine(e.Message); }
try { stack.Peek(); } catch (InvalidOperationException e) { Console.WriteLine(e.Message); }
