// refused: dynamic
dynamic value = 1;
Console.WriteLine(value + 1);
