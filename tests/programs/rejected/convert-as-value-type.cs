object boxed = 1;
var n = boxed as int;
