IEnumerable<int> Items(Lock gate, object monitor)
{
    lock (monitor) yield return 1;
    lock (gate) yield return 2;
    lock (gate) yield break;
}

Console.WriteLine(Items(new(), new()).Count());
