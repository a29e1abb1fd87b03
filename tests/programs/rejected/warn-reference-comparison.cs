object left = "b";
Console.WriteLine(left == "a");
