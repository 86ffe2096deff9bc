name: TP14
variables: 2
scenarios: [[4, 1], [5, 2], [6, 4]]
objectives:
  - 100*w1*(x2 - x1^2)^2 + w2*(1 - x1)^2
  - (x2 - w1)^2 + w2*x1^2
  - w1*x1^2 + 3*w2*x2^2
lower: 1
upper: 3
bounded: true
source: Kumar, Mahato and Ghosh, "Solution of Uncertain Multiobjective Optimization Problems by Using Nonlinear Conjugate Gradient Method"
