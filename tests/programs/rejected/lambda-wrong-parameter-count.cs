Action<int> show = () => Console.WriteLine("hi");
