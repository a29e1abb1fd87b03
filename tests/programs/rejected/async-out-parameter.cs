class Program
{
    static async Task<bool> TryLoadAsync(out int value) { value = 1; await Task.Delay(1); return true; }
    static void Main() { }
}
