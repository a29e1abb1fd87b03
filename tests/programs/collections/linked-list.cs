var list = new LinkedList<string>(["b", "d"]);
LinkedListNode<string> first = list.AddFirst("a");
list.AddBefore(list.Find("d")!, "c"); list.AddAfter(list.Last!, "e");
list.Remove(first); list.AddLast(first); list.RemoveFirst();
Console.WriteLine($"{string.Join("", list)} {list.Count} {list.First!.Previous is null} {list.Remove("z")}");
for (var node = list.Last; node != null; node = node.Previous) Console.Write(node.Value);
try { list.AddLast(first); } catch (InvalidOperationException e) { Console.WriteLine(" " + e.Message); }
