int[] squares = new int[20];
ParallelLoopResult result = Parallel.For(0, squares.Length, i => squares[i] = i * i);
long total = 0;
Parallel.ForEach(squares, () => 0L, (n, _, subtotal) => subtotal + n, subtotal => Interlocked.Add(ref total, subtotal));
string[] labels = new string[3];
Parallel.ForEach("abc", (c, _, index) => labels[index] = $"{index}{c}");
int a = 0, b = 0;
Parallel.Invoke(() => a = 1, () => b = 2);
Console.WriteLine($"{result.IsCompleted} {total} {string.Join(",", labels)} {a + b}");
