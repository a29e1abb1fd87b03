object left = new string('a', 1);
Console.WriteLine(left == "a");
