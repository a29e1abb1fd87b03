kind: code
title: One bill, three hosts
hosts: [aspnetcore, aspnet, wpf]
expects: a class Billing whose constructor takes a Tariff, with a method TotalAsync(string[] treatments) that returns a task of int
task: |
  A clinic works out its bills with this class at the front desk (WPF), on its old site (classic ASP.NET) and on its new
  one (ASP.NET Core). The new site sometimes charges too little. The other two hang for any bill over 100.

  Make it give the right total on all three. The prices must still be looked up all at once, and no thread may be
  blocked.
hints:
  - There are two faults, and each host hides one. Which line relies on continuations taking turns? Which relies on there being no context?
  - Do not try to make the hosts alike. Let each lookup return its price instead of adding to `total`, and do not block on the subsidy.
  - Await `Task.WhenAll` of the price tasks and sum the array. Make `Subsidy` an `async Task<int>` method, and await it.
