// refused: inferred delegate type
var greet = (string name = "you") => "hi " + name;
Console.WriteLine(greet());
