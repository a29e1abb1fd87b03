// refused: GetConstructors
Console.WriteLine(typeof(object).GetConstructors().Length > 0);
