name: TP11
variables: 2
scenarios: [[1, 2], [2, 3]]
objectives:
  - (x1 - w1)^4/4 + 2*(x2 - w2)^4
  - (w1*x2 - w2*x1^2)^2 + (1 - w1*x1)^2
lower: [-6, -6]
upper: [6, 4]
bounded: true
source: Kumar, Mahato and Ghosh, "Solution of Uncertain Multiobjective Optimization Problems by Using Nonlinear Conjugate Gradient Method"
