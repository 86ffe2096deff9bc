name: TP3
variables: 3
scenarios: [[1, 1, 1], [1, -1, 1], [1, -2, 2]]
objectives:
  - 1 - exp(-(w1*(x1 - 1/sqrt(3))^2 + w2*(x2 - 1/sqrt(3))^2 + w3*(x3 - 1/sqrt(3))^2))
  - 1 - exp(-(w1*(x1 + 1/sqrt(3))^2 + w2*(x2 + 1/sqrt(3))^2 + w3*(x3 + 1/sqrt(3))^2))
lower: 0
upper: 1
bounded: true
source: Kumar, Mahato and Ghosh, "Solution of Uncertain Multiobjective Optimization Problems by Using Nonlinear Conjugate Gradient Method"
