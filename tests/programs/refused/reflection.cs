// refused: GetMethods
Console.WriteLine(typeof(object).GetMethods().Length > 0);
