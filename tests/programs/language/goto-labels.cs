int attempt = 0;
retry:
try
{
    if (++attempt < 3) goto retry;
    Console.WriteLine("succeeded");
}
finally { Console.WriteLine("finally " + attempt); }
for (int row = 0; ; row++)
    foreach (int column in new[] { 1, 2, 3 })
        if (row * column == 4) { Console.WriteLine($"{row},{column}"); goto found; }
found:
switch (attempt)
{
    case 1: Console.WriteLine("one"); goto default;
    case 3: Console.WriteLine("three"); goto case 1;
    default: Console.WriteLine("default"); break;
}
