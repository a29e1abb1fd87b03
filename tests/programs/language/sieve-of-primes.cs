using System;
class Program
{
    const int Limit = 100000;
    static void Main()
    {
        bool[] composite = new bool[Limit + 1];
        long sum = 0; int count = 0;
        for (int n = 2; n <= Limit; n++)
        {
            if (composite[n]) continue;
            count++; sum += n;
            for (long multiple = (long)n * n; multiple <= Limit; multiple += n) composite[multiple] = true;
        }
        Console.WriteLine("{0:N0} primes, sum {1:N0}", count, sum);
    }
}
