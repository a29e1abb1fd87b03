static void Try(Action action) { try { action(); Console.WriteLine("fine"); } catch (ArgumentException e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); } }
string? name = null; string blank = " "; int count = -2;
Try(() => ArgumentNullException.ThrowIfNull(name));
Try(() => ArgumentException.ThrowIfNullOrEmpty(blank.Trim()));
Try(() => ArgumentException.ThrowIfNullOrWhiteSpace(blank));
Try(() => ArgumentOutOfRangeException.ThrowIfNegative(count));
Try(() => ArgumentOutOfRangeException.ThrowIfNegativeOrZero(count + 2));
Try(() => ArgumentOutOfRangeException.ThrowIfGreaterThan(count, -5));
Try(() => ArgumentOutOfRangeException.ThrowIfLessThan(count, -5));
