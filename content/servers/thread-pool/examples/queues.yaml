output: |
  Order for books
    ship the books
    charge for the books
  Order for shoes
    ship the shoes
    charge for the shoes
