// expect: {"host":"console","outcomes":["completed"],"prints":["6"],"race":false,"findings":[]}
// The plain read may be stale, but then the exchange fails and the loop reads again.
int product = 1;

void Multiply(int factor)
{
    int seen;
    do seen = product;
    while (Interlocked.CompareExchange(ref product, seen * factor, seen) != seen);
}

Task.WaitAll(Task.Run(() => Multiply(2)), Task.Run(() => Multiply(3)));
Console.WriteLine(product);
