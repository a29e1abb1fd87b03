class P {
  static async Task<int> N() { await Task.Delay(1); return 1; }
  static async Task V() { await Task.Delay(1); }
  static async Task Main() {
    int a = N();
    var b = await V();
    string s = await N();
    Task t = await N();
    if (N()) { }
    Console.WriteLine(N() + 1);
    List<int> l = new[] {1}.Select(async x => await N()).ToList();
    await Task.Run(() => { await V(); });
    Action act = V;
    Func<int> f = async () => 1;
    Func<Task<int>> g = async () => { await V(); };
    await V;
    var r = N().result;
    await N().Result;
    await N().Wait();
    Task<int> q = Task.Run(() => Console.WriteLine());
    Task<int> w = 5;
    foreach (var x in N()) { }
    using var u = N;
    await foreach (var y in l) { }
    l.ForEach(x => await V());
    return 1;
  }
  Task<int> NoAsync() { return 1; }
  async Task<int> Wrapped() { return N(); }
  async Task<string> Wrong() { return N(); }
  async Task Ret() { return V(); }
  Task Missing() { V(); }
  int Prop => await N();
  P() { await V(); }
  int field = await N();
}
