ByReference first = async (ref int n) => await Task.Yield();
BySpan second = async (Span<int> span) => await Task.Yield();
BySpan third = async span => await Task.Yield();
var fourth = async int () => await Task.FromResult(1);

delegate Task ByReference(ref int n);
delegate Task BySpan(Span<int> span);
