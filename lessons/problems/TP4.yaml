name: TP4
variables: 3
scenarios: [[1, 1, 1], [1, -1, 1], [1, -2, 2]]
objectives:
  - (1 + w3*x3)*(w1*w2*x1^3*x2^3 - 10*w1*x1 - 4*w2*x2)
  - (1 + w3*x3)*(w1*w2*x1^3*x2^3 - 10*w1*x1 + 4*w2*x2)
  - (1 + w3*x3)*w1*x1^2
lower: [1, -2, 0]
upper: [3.5, 2, 1]
bounded: true
source: Kumar, Mahato and Ghosh, "Solution of Uncertain Multiobjective Optimization Problems by Using Nonlinear Conjugate Gradient Method"
