static void Try(Action action) { try { action(); } catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); } }
var list = new List<int> { 1, 2 };
Try(() => _ = list[2]);
Try(() => new List<int>(5)[0] = 1);
Try(() => list.Insert(5, 0));
Try(() => list.RemoveAt(-1));
Try(() => list.GetRange(1, 5));
Try(() => list.AddRange(null!));
Try(() => ((IList<int>)list.AsReadOnly()).Add(1));
Try(() => ((IList<int>)new[] { 1 }).Add(1));
