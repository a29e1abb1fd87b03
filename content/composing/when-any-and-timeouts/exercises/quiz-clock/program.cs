Task clock = Task.Delay(900);

for (int question = 1; question <= 3; question++)
{
    Task first = await Task.WhenAny(AnswerAsync(question), clock);
    Console.WriteLine(first == clock ? $"Too slow on {question}" : $"A point for {question}");
}
Console.WriteLine("The quiz is over");
await Task.Delay(1000);

async Task AnswerAsync(int question)
{
    await Task.Delay(600);
    Console.WriteLine($"Answer {question} is called out");
}
