Node? chain = new Node { Next = new Node() }, nothing = null;
int Loud() { Console.Write("evaluated "); return 0; }
Console.WriteLine($"[{nothing?.Next!.Next!.Values[Loud()]}] {chain?.Values?[Loud()]} {chain?.Next?.Next?.Values.Length ?? -1}");
nothing?.Touch(Loud());
chain?.Next?.Touch(Loud());
nothing?.Next = new Node { Values = [Loud()] };
chain?.Values[0] += 5;
Console.WriteLine(chain!.Values[0]);
try { Console.WriteLine((nothing?.Next)!.Values); } catch (NullReferenceException e) { Console.WriteLine(e.Message); }
try { _ = nothing ?? throw new ArgumentNullException(nameof(nothing)); } catch (ArgumentException e) { Console.WriteLine(e.Message); }

class Node { public Node? Next; public int[] Values = [7]; public void Touch(int n) => Console.WriteLine("touched"); }
