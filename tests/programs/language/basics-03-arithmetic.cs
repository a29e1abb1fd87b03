int a = 17, b = 5;
Console.WriteLine(a + b);
Console.WriteLine(a - b * 4);
Console.WriteLine(a / b);
Console.WriteLine(-a % b);
a += 3;
b++;
Console.WriteLine(a * b);
Console.WriteLine(a > b);
