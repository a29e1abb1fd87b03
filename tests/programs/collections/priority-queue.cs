var queue = new PriorityQueue<string, int>();
foreach (var (name, priority) in new[] { ("a", 2), ("b", 1), ("c", 2), ("d", 1), ("e", 2), ("f", 0), ("g", 2) }) queue.Enqueue(name, priority);
Console.WriteLine($"{queue.Peek()} {queue.Count}");
while (queue.TryDequeue(out string? name, out int priority)) Console.Write(name + priority + " ");
try { queue.Dequeue(); } catch (InvalidOperationException e) { Console.WriteLine(e.Message); }
