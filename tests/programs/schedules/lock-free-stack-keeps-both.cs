// expect: {"host":"console","outcomes":["completed"],"prints":["3"],"race":false,"findings":[]}
Node top = null;

void Push(int value)
{
    var node = new Node { Value = value };
    do node.Next = Volatile.Read(ref top);
    while (Interlocked.CompareExchange(ref top, node, node.Next) != node.Next);
}

Task.WaitAll(Task.Run(() => Push(1)), Task.Run(() => Push(2)));
Console.WriteLine(top.Value + top.Next.Value);

class Node
{
    public int Value;
    public Node Next;
}
