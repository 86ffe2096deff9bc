name: TP2
variables: 2
scenarios: [[1, 3], [3, 1]]
objectives:
  - (x1 - w1)^2 + (x2 - w2)^2
  - w1*x1^2 + w2*x2^2
lower: -4
upper: 4
bounded: true
source: Kumar, Mahato and Ghosh, "Solution of Uncertain Multiobjective Optimization Problems by Using Nonlinear Conjugate Gradient Method"
