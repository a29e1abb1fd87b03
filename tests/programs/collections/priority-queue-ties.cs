var random = new Random(3);
var items = Enumerable.Range(0, 40).Select(id => (id, random.Next(4))).ToList();
var added = new PriorityQueue<int, int>();
foreach (var (id, priority) in items) added.Enqueue(id, priority);
foreach (var queue in new[] { added, new PriorityQueue<int, int>(items) })
{
    Console.Write($"{queue.Count} {queue.Peek()} |");
    while (queue.TryDequeue(out int id, out int priority)) Console.Write($" {id}:{priority}");
    Console.WriteLine();
}
try { added.Dequeue(); } catch (InvalidOperationException e) { Console.WriteLine(e.Message); }
