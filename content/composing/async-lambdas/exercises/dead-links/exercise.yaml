kind: code
title: Not one dead link
expects: a class LinkChecker whose constructor takes a Web, with a method FindDeadAsync that takes a list of links and gives a list of links
task: |
  Before a page is published, this class looks for links that lead nowhere. It has never found one. And on the day that
  the network was down, it took the whole editor with it.

  Return the dead links, in the order in which they are on the page. Ask about each link once, and about all of them at
  the same time, with no thread tied up. If a request throws, whoever awaits `FindDeadAsync` should get that exception.
hints:
  - What does `ForEach` do with the lambda's first pause? What is in `dead` when the method returns?
  - You need a task for each link, so that there is something to await. Let the tasks give you answers, and add to no list.
  - Await `Task.WhenAll` of `links.Select(link => web.IsAliveAsync(link))`. The answers come in the order of the links.
