// expect: {"host":"console","outcomes":["completed"],"prints":["end","endsaved","savedend"],"findings":["unfinished-work"]}
_ = Task.Run(() => Console.Write("saved"));
Console.Write("end");
