for (int done = 0; done <= 3; done++)
{
    double fraction = done / 3.0;
    Console.Write($"\r[{new string('#', done).PadRight(3, '.')}] {fraction,6:P1} {fraction * 100:0.#}% {(int)(fraction * 100):D3}");
    await Task.Delay(1);
}
Console.WriteLine();
long bytes = 5_368_709;
Console.WriteLine($"{bytes / 1024.0 / 1024:0.00} MB, {bytes / 1024:N0} kB");
