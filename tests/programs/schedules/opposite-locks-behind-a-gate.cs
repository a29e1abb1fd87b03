// expect: {"host":"console","outcomes":["completed"],"prints":["moved"],"race":false,"findings":[]}
// The inner locks are taken in opposite orders, but only by the holder of the outer one.
object gate = new(), left = new(), right = new();

void Move(object from, object to)
{
    lock (gate)
    lock (from)
    lock (to) { }
}

Task.WaitAll(Task.Run(() => Move(left, right)), Task.Run(() => Move(right, left)));
Console.WriteLine("moved");
