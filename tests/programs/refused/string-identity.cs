// refused: strings by reference
object copy = new string("ab".ToCharArray());
Console.WriteLine(copy == "ab");
