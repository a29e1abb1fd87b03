using System.Collections.Concurrent;
using var items = new BlockingCollection<int>(boundedCapacity: 2);
Console.WriteLine($"{items.TryTake(out _, 5)} {items.TryAdd(1)} {items.TryAdd(2)} {items.TryAdd(3, 5)}");
Task consumer = Task.Run(() => { foreach (int n in items.GetConsumingEnumerable()) Console.Write(n); });
for (int n = 3; n <= 6; n++) items.Add(n);
items.CompleteAdding();
consumer.Wait();
Console.WriteLine($" {items.IsAddingCompleted} {items.IsCompleted}");
try { items.Add(7); } catch (InvalidOperationException e) { Console.WriteLine(e.Message); }
try { items.Take(); } catch (InvalidOperationException e) { Console.WriteLine(e.Message); }
