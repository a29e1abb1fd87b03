int[] primes = { 2, 3, 5, 7 };
var squares = new int[primes.Length];
for (int i = 0; i < primes.Length; i++) squares[i] = primes[i] * primes[i];
foreach (int square in squares) Console.WriteLine(square);
string[] words = new[] { "one", "two" };
Console.WriteLine(words[1]);
