T Make<T>() => default!;
var made = Make();
