Console.WriteLine("hi");
class Egg : Hen { }
class Hen : Egg { }
