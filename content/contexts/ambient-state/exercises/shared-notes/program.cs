var room = new AsyncLocal<string> { Value = "waiting room" };
var notes = new AsyncLocal<List<string>> { Value = ["arrived"] };

await ExamineAsync();
Console.WriteLine($"{room.Value}: {string.Join(", ", notes.Value)}");

async Task ExamineAsync()
{
    await Task.Delay(100);
    room.Value = "room 3";
    notes.Value.Add("examined");
}
