await foreach (int n in new List<int>()) Console.WriteLine(n);
