name: TP19
variables: 3
scenarios: [[76, 4, 4], [0, 9, 6], [4, 6, 1]]
objectives:
  - (w1 + w2)*x1^2 + x1^4*x2*(w1 + w3) + x3*w1*w2 + 1
  - w1*w3*(x1^2 + 2*x2^2) + (w1 + w3)*x1^2*x2 + 3
  - w1*x1^3 + w2*x2^2 + (w1 + w2 + w3)*x1*x2*x3 + 6
lower: [1, -2, 0]
upper: [3.5, 2, 1]
bounded: true
source: Kumar, Mahato and Ghosh, "Solution of Uncertain Multiobjective Optimization Problems by Using Nonlinear Conjugate Gradient Method"
