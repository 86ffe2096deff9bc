name: TP6
variables: 1
scenarios: [[-2], [5]]
objectives:
  - (x - w)^2
  - -x^2 - w*x
lower: -3
upper: 3
bounded: true
source: Kumar, Mahato and Ghosh, "Solution of Uncertain Multiobjective Optimization Problems by Using Nonlinear Conjugate Gradient Method"; also Example 3.2 of Kumar, Ansary, Mahato, Ghosh and Shehu, "Newton's Method for Uncertain Multiobjective Optimization Problems under Finite Uncertainty Sets"
