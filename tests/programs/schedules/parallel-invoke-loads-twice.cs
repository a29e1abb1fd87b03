// expect: {"host":"console","outcomes":["completed"],"prints":["load","loadload"],"race":true}
object config = null;
void Get() { if (config == null) { Console.Write("load"); config = new object(); } }

Parallel.Invoke(Get, Get);
