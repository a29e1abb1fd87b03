using System.ComponentModel;

EventHandler<CancelEventArgs> closing = async (_, e) =>
{
    await Task.Delay(300); // asks the server whether all is saved
    e.Cancel = true;
    Console.WriteLine("The handler says: stay open");
};

// What a window does when it is asked to close.
var question = new CancelEventArgs();
closing(null, question);
Console.WriteLine(question.Cancel ? "The window stays" : "The window closes");

await Task.Delay(600);
