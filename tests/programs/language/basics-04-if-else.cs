int temperature = 21;
if (temperature < 10) Console.WriteLine("cold");
else if (temperature < 25) Console.WriteLine("mild");
else Console.WriteLine("hot");
bool dry = temperature > 0 && temperature != 15;
if (!dry || temperature == 21) { Console.WriteLine("either"); }
Console.WriteLine(dry ? "dry" : "wet");
