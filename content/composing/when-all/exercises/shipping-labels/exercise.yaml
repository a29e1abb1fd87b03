kind: code
title: The carrier's bill is double
expects: a class Dispatch whose constructor takes a Carrier, with a method ShipAsync that takes the parcels and gives a Shipment
task: |
  The warehouse buys a label for each parcel of an order. Its own records look right, but the carrier's bill is twice as
  high, and a big order keeps the packer waiting for ages.

  Buy exactly one label for each parcel. The `Shipment` lists the labels' codes in the order of the parcels, and their
  total price. It should be ready as soon as the slowest label is, with no thread tied up in the meantime.
hints:
  - Count how often the code goes through `purchases`. What happens on each pass?
  - The first pass also waits for each label before it asks for the next. One pass, made by `WhenAll`, cures both faults.
  - Await `Task.WhenAll(purchases)` once, into a `Label[]`. Work out the total and the codes from that array.
