double half = 1 / 2.0;
long big = 3_000_000_000;
Console.WriteLine(half);
Console.WriteLine(half * 4);
Console.WriteLine(big * 2);
Console.WriteLine((int)(half * 7));
