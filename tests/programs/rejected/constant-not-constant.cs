const int Count = Environment.ProcessorCount;
Console.WriteLine(Count);
