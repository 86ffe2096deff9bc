name: TP17
variables: 2
scenarios: [[50, 4], [101, 3]]
objectives:
  - w1*x1^2 + (w2 + w1)*x2 + w1*w2*x1*x2 + 3
  - w1*x1^2 + w2*x2^2 + (x1 + x2)*w1*w2 + 4
lower: -4
upper: 5
bounded: true
source: Kumar, Mahato and Ghosh, "Solution of Uncertain Multiobjective Optimization Problems by Using Nonlinear Conjugate Gradient Method"
