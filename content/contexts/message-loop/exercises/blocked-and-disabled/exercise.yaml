kind: predict
title: Disabled the whole time
ask: output
host: wpf
task: |
  This handler has no await. It disables its button for as long as the printer takes, and the second click comes well
  within that time. What is printed?
choices:
  - |
    Printing
    Printed
  - |
    Printing
    Printing
    Printed
    Printed
  - |
    Printing
    Printed
    Printing
    Printed
hints:
  - A click is a message. Which thread decides whether the button is disabled, and when can it do so?
explanation: |
  The second click joins the queue at 150 ms, but the loop cannot take it until the first handler returns. By then
  line 11 has enabled the button again, so the click counts. Nothing was re-entered, and there are two receipts all
  the same.

  Disabling a button works only if the loop is running while it is disabled, so that it can throw the clicks away.
