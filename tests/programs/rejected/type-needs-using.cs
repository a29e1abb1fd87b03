var watch = new Stopwatch();
var queue = new ConcurrentQueue<int>();
