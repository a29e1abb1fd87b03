import type { SourceFile } from '../../src/compiler/source';

/** The arguments for a request at the `§` in `code`. */
export function at(code: string, ...others: SourceFile[]): [SourceFile[], number] {
  return [[{ name: 'Program.cs', text: code.replace('§', '') }, ...others], code.indexOf('§')];
}

/** `body` as the middle of a method, with finished code before and after it. */
export function inMethod(body: string): string {
  return `class Shop
{
    private int stock;
    private static string title = "";
    public int Price { get; set; }

    async Task SellAsync(List<string> names, Task<int> pending, CancellationToken token)
    {
        int before = 1;
        ${body}
        int after = 2;
        Console.WriteLine(after);
    }

    /// <summary>Counts what is <c>left</c>.</summary>
    Task<int> CountAsync(string name, int limit = 10) => Task.FromResult(stock);
}`;
}

export const support: SourceFile = {
  name: 'Support.cs',
  role: 'support',
  text: `public class Bank
{
    private static int secretBalance;
    internal static int InternalCount;
    private class SecretLedger { }
    private Bank(int secretSeed) { }
    public Bank(string name) { }
    private static void Pay(int secretAmount) { }
    // Takes a second.
    public static void Pay(string payee) { }
    public static int Calls { get; private set; }
}`,
};

export const checks: SourceFile = {
  name: 'Checks.cs',
  role: 'checks',
  text: 'public class SecretChecks { } public static class SecretExtensions { public static void Secret(this string s) { } }',
};
