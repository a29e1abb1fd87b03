// deadlock tasks/hot-and-cold
var work = new Task<int>(() => 1); // <-
Console.WriteLine(await work); // <-
