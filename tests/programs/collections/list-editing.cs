var list = new List<int>(10) { 5, 1 };
list.AddRange([4, 1, 3]); list.Insert(0, 9); list.InsertRange(2, new[] { 7, 7 });
Console.WriteLine(string.Join("", list));
Console.WriteLine($"{list.Remove(1)} {list.Remove(42)} {list.RemoveAll(n => n == 7)} {list.Capacity}");
list.RemoveAt(0); list.Reverse(); list.AddRange(list); list.RemoveRange(1, 2);
Console.WriteLine($"{string.Join("", list)} {string.Join("", list.GetRange(1, 2))} {list}");
list.Clear();
Console.WriteLine(list.Count);
