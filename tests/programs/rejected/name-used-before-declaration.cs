Console.WriteLine(count);
int count = 1;
