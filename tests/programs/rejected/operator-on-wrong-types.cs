string text = "1";
Console.WriteLine(text == 1);
Console.WriteLine(!text);
