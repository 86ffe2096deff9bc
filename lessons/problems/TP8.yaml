name: TP8
variables: 2
scenarios: [[2, 3], [4, 5], [2, 0]]
objectives:
  - x1^2 + w1*x2^4 + w1*w2*x1*x2
  - 5*x1^2 + w1*x2^2 + w2*x1^4*x2
  - exp(-w1*x1 + w2*x2) + x1^2 - w1*x2^2
lower: [-1, -1]
upper: [5, 2]
bounded: true
source: Kumar, Mahato and Ghosh, "Solution of Uncertain Multiobjective Optimization Problems by Using Nonlinear Conjugate Gradient Method"; also Example 3.4 of Kumar, Ansary, Mahato, Ghosh and Shehu, "Newton's Method for Uncertain Multiobjective Optimization Problems under Finite Uncertainty Sets"
