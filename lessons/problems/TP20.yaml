name: TP20
variables: 3
scenarios: [[1, 0, 90], [9, 17, 6], [8, 2, 1]]
objectives:
  - w1*w2*w3*x1^2 + x3^4*(w1 + w2) + x1*x2*w1*w2*w3 + w1*w2*w3
  - x1^3 + (x2^2 + x3^2)*w1*w2 + w1*w2*(x1^2 + x2^2 + x3^2) + w1*w2
  - x1^2 + x2^2 + (w1 + w2 + w3)*x1*x2 + w1 + 1
lower: [-1, -2, -1]
upper: [4, 5, 3.4]
bounded: true
source: Kumar, Mahato and Ghosh, "Solution of Uncertain Multiobjective Optimization Problems by Using Nonlinear Conjugate Gradient Method"
