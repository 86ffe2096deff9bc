name: TP7
variables: 3
scenarios: [[4, 1], [0, 2], [1, 0]]
objectives:
  - x1^2 + (x2 - w1)^2 - w2*x3^2
  - w1*x1 + w2*x2^2 + x3 + 4*w1*w2
  - w1*x1^2 + 6*x2^2 + 25*(x3 - w2*x1)^2
lower: -1
upper: 5
bounded: true
source: Kumar, Mahato and Ghosh, "Solution of Uncertain Multiobjective Optimization Problems by Using Nonlinear Conjugate Gradient Method"; also Example 3.3 of Kumar, Ansary, Mahato, Ghosh and Shehu, "Newton's Method for Uncertain Multiobjective Optimization Problems under Finite Uncertainty Sets"
