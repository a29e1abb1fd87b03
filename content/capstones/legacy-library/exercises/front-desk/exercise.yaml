kind: code
title: "Stage 4: the front desk"
file: Desk.cs
hosts: [wpf]
expects: a class Desk with the controls Member, Rooms, Book and Status
task: |
  The library is ready, and the receptionist has noticed no difference: the window still freezes for every list of rooms. Make it stay
  responsive, and block no other thread in its place. Everything else that the receptionist relies on must remain true:

  - The rooms are booked in the order typed. One that is taken is skipped, and the status line gives the count at the end.
  - If the database is down, the status line says so, no further room is tried, and the button works again afterwards.
  - Every room goes to the member whose name was there at the click. Receptionists start typing the next name straight away.

  They also double-click. A click while a list is being booked should do nothing.
hints:
  - Which method returns `void` because it has to, and which lambda would return `void` without your noticing?
  - While the window was frozen, nothing could change between two rooms. What can change now, and what can be clicked?
  - Read `Member.Text` once, before the first await. Disable the button, and enable it in a `finally`. Replace `ForEach` with a `foreach` that awaits `BookAsync`.
