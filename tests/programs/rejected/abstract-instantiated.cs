var shape = new Shape();
abstract class Shape { }
