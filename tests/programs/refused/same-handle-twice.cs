// refused: same handle twice
var slot = new Semaphore(1, 1);
try { WaitHandle.WaitAll([slot, slot], 0); }
catch (ArgumentException e) { Console.WriteLine(e.Message); }
