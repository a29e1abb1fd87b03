var user = new AsyncLocal<string>();

SignIn("the doctor");
Console.WriteLine($"After SignIn: {user.Value}");

await SignInAsync("the nurse");
Console.WriteLine($"After SignInAsync: {user.Value}");

void SignIn(string name) => user.Value = name;

async Task SignInAsync(string name)
{
    user.Value = name;
    await Task.Delay(200);
    Console.WriteLine($"Inside SignInAsync: {user.Value}");
}
