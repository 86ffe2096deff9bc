name: TP5
variables: 2
scenarios: [[2, 2], [0, 4]]
objectives:
  - (x1 - w1)^2 + (x2 + w2)^2
  - (w1*x1 + w2*x2)^2
lower: [-6, -6]
upper: [6, 4]
bounded: true
source: Kumar, Mahato and Ghosh, "Solution of Uncertain Multiobjective Optimization Problems by Using Nonlinear Conjugate Gradient Method"; also Example 3.1 of Kumar, Ansary, Mahato, Ghosh and Shehu, "Newton's Method for Uncertain Multiobjective Optimization Problems under Finite Uncertainty Sets"
