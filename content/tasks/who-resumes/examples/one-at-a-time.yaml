output: |
  Changed thread: True
  In the list: intro, verse, chorus
  In the database: 2 new takes
