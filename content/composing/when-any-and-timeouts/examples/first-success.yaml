output: |2
    broken replies
  One server is out
    west replies
  Timetable from west
