# Frozen: every later release must open this folder as it stands.
format: 1
id: stored-course
title: Async C#
description: Two weeks on async and await.
logo: logo.svg
chapters:
  - id: week-1
    title: Week 1
    lessons: [why-async, two-at-once]
  - id: week-2
    title: Week 2
    lessons: [racing]
  - id: failure
reference: [words]
routes:
  - title: In a hurry
    description: Only our own lessons.
    lessons: [two-at-once, racing]
assignments:
  - id: homework-1
    title: Homework 1
    exercises:
      two-at-once/trip-price: 5
      racing: 1
withholdSolutions: true
showSolutions: [racing, two-at-once/who-is-first]
