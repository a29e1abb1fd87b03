var one = new ParallelOptions { MaxDegreeOfParallelism = 1 };
ParallelLoopResult broken = Parallel.For(0, 100, (i, loop) => { if (i >= 5) loop.Break(); });
Console.WriteLine($"{broken.IsCompleted} {broken.LowestBreakIteration}");
ParallelLoopResult stopped = Parallel.For(0, 100, one, (i, loop) => { Console.Write(i); if (i == 3) loop.Stop(); });
Console.WriteLine($" {stopped.IsCompleted} {stopped.LowestBreakIteration.HasValue}");
