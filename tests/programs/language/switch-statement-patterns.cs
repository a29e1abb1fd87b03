void Classify(object? value)
{
    switch (value)
    {
        default: Console.WriteLine("default"); break;
        case int n when n % 2 == 0: Console.WriteLine("even " + n); break;
        case int n: Console.WriteLine("odd " + n); return;
        case "stop": case null: Console.WriteLine("stop"); break;
        case IEnumerable<int> items: foreach (int item in items) { if (item > 2) break; Classify(item); } break;
    }
}
Classify(new[] { 1, 2, 3 }); Classify("stop"); Classify(null); Classify(1.0);
for (int i = 0; i < 4; i++)
{
    switch (i) { case 0: continue; case < 3: int shared = i; Console.Write(shared); break; default: shared = -1; Console.Write(shared); break; }
    Console.WriteLine(";");
}
