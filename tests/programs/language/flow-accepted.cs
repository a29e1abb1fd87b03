Console.WriteLine(A(true) + B(1) + C(null) + D(3) + E(1).Result + F((1, true)) + G("a") + H());
static int A(bool b) { switch (b) { case true: return 1; case false: return 0; } }
static int B(int n) { switch (n) { case < 0: return -1; case 0: return 0; case > 0: return 1; } }
static int C(string? s) { switch (s) { case null: return 0; case string t: return t.Length; } }
static int D(int n) { int r; do { r = n--; } while (n > 0); for (; ; ) { if (r > 0) return r; } }
static async Task<int> E(int n) { int r; try { r = await Task.FromResult(n); } catch (Exception) { throw; } finally { n = 0; } while (true) { await Task.Yield(); return r; } }
static int F((int, bool) t) => t switch { (0, _) => 0, (_, true) => 1, (_, false) => 2 };
static int G(object o) { if (!(o is string s) || s.Length == 0) return 0; return s.Length; }
static int H() { const int one = 1; int v; switch (one) { case 1: v = 1; break; } return v; }
