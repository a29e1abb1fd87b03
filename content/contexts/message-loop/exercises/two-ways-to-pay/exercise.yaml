kind: code
title: Two ways to pay
hosts: [wpf]
expects: a class KioskWindow whose constructor takes a CarPark, with the public controls Card, Phone and Status
task: |
  A car park's kiosk has two buttons. Impatient drivers press one twice, or press one and then the other, and pay twice.

  From the first press until that payment has succeeded or been declined, further presses of either button must have no
  effect, then or later. After that, both buttons must work again, for a retry or for the next driver. Keep the
  wording of `Status` as it is, and keep the window alive.
hints:
  - Run it. The second press is handled during one of the two awaits in `PayAsync`. What would have to be true by then?
  - The guard belongs to the payment, not to one button. It must be up before the *first* await, and come down however the method ends.
  - At the top of `PayAsync`, disable both buttons. Enable both in a `finally`.
