string name = "Ada";
int age = 36;
Console.WriteLine("Name: " + name + ", age " + age);
Console.WriteLine($"{name} is {age + 1} next year");
Console.WriteLine("{0} has {1} letters", name, name.Length);
Console.WriteLine(name.ToUpper());
Console.WriteLine(name[1]);
Console.WriteLine(name == "Ada");
