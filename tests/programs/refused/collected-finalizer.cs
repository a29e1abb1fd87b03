// refused: running finalizers
Make();
GC.Collect();
GC.WaitForPendingFinalizers();
static void Make() => _ = new Noisy();
class Noisy { ~Noisy() => Console.WriteLine("finalized"); }
