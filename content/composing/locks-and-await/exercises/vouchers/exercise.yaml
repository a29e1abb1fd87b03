kind: code
title: Vouchers at the checkout
expects: a class Checkout whose constructor takes an Issuer, with a method RedeemAsync that takes a list of codes and gives a number
task: |
  All the tills in a shop share one `Checkout`. A customer hands over some vouchers, and `RedeemAsync` should give their
  total value in cents, once they have all been dealt with. It does not come close. You will need something from most
  lessons of this chapter, so mend one fault at a time.

  - The issuer pays for a code as often as it is asked, so check that the code is unused first. A code counts only once,
    even if it turns up twice in one list, or at two tills at the same moment.
  - The issuer allows the shop two open requests. Within that, different codes should not wait for each other.
  - If a check has had no answer one second after it was sent, call it off, and count that voucher as 0. The customer may
    try it again later.
  - Tie up no thread. Requests may be slow, but they do not fail.
hints:
  - Can the method know when its lambdas have finished? What do they share? What can change between the check and the payment?
  - Write a method that gives the value of one code, and sum the results. There are two separate things to guard, the issuer's limit and each code.
  - Under a `lock`, add the code to a set of those in hand, and give 0 if it was there already. Then take one of two slots, and only then start the check and its one-second limit. Undo both in `finally` blocks.
