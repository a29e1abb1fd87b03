int[] numbers = Enumerable.Range(1, 40).ToArray();
Console.WriteLine(numbers.AsParallel().Where(n => n % 3 == 0).Sum(n => (long)n * n));
Console.WriteLine(string.Join(",", numbers.AsParallel().AsOrdered().WithDegreeOfParallelism(3).Select((n, i) => n * i).Skip(2).Take(5)));
var groups = from n in numbers.Where(n => n > 4).AsParallel()
             from digit in n.ToString()
             group n by digit into same
             orderby same.Count() descending, same.Key
             select $"{same.Key}:{same.Count()}";
Console.WriteLine(string.Join(" ", groups));
int total = 0;
ParallelEnumerable.Range(0, 10).ForAll(n => Interlocked.Add(ref total, n));
Console.WriteLine($"{total} {numbers.AsParallel().Average()} {numbers.AsParallel().Any(n => n > 39)} {numbers.AsParallel().Count(n => n < 5)}");
Console.WriteLine(numbers.AsParallel().Aggregate(0, (sum, n) => sum + n, (a, b) => a + b, sum => sum / 2.0));
try { numbers.AsParallel().Select(n => 1 / (n - 7)).ToList(); }
catch (AggregateException e) { Console.WriteLine(e.Message); }
using var source = new CancellationTokenSource();
try { numbers.AsParallel().WithCancellation(source.Token).ForAll(_ => source.Cancel()); }
catch (OperationCanceledException e) { Console.WriteLine(e.Message); }
try { numbers.AsParallel().WithCancellation(source.Token).ToArray(); }
catch (OperationCanceledException e) { Console.WriteLine(e.Message); }
