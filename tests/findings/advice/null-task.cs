class Nulls
{
    Func<Task> _onSaved;

    static async Task<string> FindAsync() { await Task.Delay(1); return null; }

    Task Nothing() => [|null|];
    Task<string> NotFound(bool isKnown) { if (!isKnown) return [|null|]; return FindAsync(); }
    Task<string> Branch(bool isKnown) => isKnown ? FindAsync() : [|null|];
    Task<int> Default() => [|default|];
    Task Raised() => [|_onSaved?.Invoke()|];
    async Task Awaited() => await [|_onSaved?.Invoke()|];
    Func<Task> Lambda() => () => [|null|];

    Task<string> FineResult() => Task.FromResult<string>(null);
    async Task<string> FineAsync() { await Task.Yield(); return null; }
    async Task FineCoalesced() => await (_onSaved?.Invoke() ?? Task.CompletedTask);
    ValueTask FineValueTask() => default;
#nullable enable
    Task? FineDeclared() => null;
}
