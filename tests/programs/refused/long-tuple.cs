// refused: tuples of more than 7
var wide = (1, 2, 3, 4, 5, 6, 7, 8, Ninth: 9);
Console.WriteLine(wide + " " + wide.Ninth);
