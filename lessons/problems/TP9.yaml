name: TP9
variables: 2
scenarios: [[2, 3], [1, 2], [4, 5]]
objectives:
  - 100*w1*(x2 - x1^2)^2 + w2*(1 - x1)^2
  - (x2 - w1)^2 + w2*x1^2
  - w1*x1^2 + 3*w2*x2^2
lower: -1
upper: 0
bounded: true
source: Kumar, Mahato and Ghosh, "Solution of Uncertain Multiobjective Optimization Problems by Using Nonlinear Conjugate Gradient Method"; also Example 3.5 of Kumar, Ansary, Mahato, Ghosh and Shehu, "Newton's Method for Uncertain Multiobjective Optimization Problems under Finite Uncertainty Sets"
note: In this box the front is the single point x = (0, 0); widen the box to see a surface.
