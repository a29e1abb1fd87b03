format: 1

# Progress and hand-ins are kept under this name. Do not change it once the class has begun.
id: my-course

title: Async C#
description: Two weeks on async and await, with exercises that run in your browser.
logo: logo.svg

# A lesson is either a folder CHAPTER/LESSON beside this file, or one of the built-in lessons listed below.
# A built-in chapter can be taken whole, by giving only its id.
chapters:
  - id: week-1
    title: Week 1
    lessons:
      - why-async
      - control-flow
      - two-at-once # your own, in week-1/two-at-once/
  - id: week-2
    title: Week 2
    lessons:
      - result-deadlock

# Each assignment is a column of the gradebook. "LESSON: N" gives N points for each exercise of that lesson.
assignments:
  - id: homework-1
    title: Homework 1
    exercises:
      control-flow: 1
      two-at-once/who-is-first: 1
      two-at-once/trip-price: 5
  - id: homework-2
    title: Homework 2
    exercises:
      result-deadlock: 2

# With true, solutions stay out of the site, except for the lessons and exercises under showSolutions.
withholdSolutions: false
showSolutions: []
