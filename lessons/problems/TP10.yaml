name: TP10
variables: 2
scenarios: [[1, 2, 2], [1, 3, 0]]
objectives:
  - w1*x1^2 + w2*x2^2 + w1*x1 + w1*w3*x2
  - (w1 + w2*x2)^2 + w1*x1 + x2 + 10*(x1 + w3*x2) + exp((1 + w1*x1 + w2*x2)^2)
lower: -2
upper: 5
bounded: true
source: Kumar, Mahato and Ghosh, "Solution of Uncertain Multiobjective Optimization Problems by Using Nonlinear Conjugate Gradient Method"; also Example 3.6 of Kumar, Ansary, Mahato, Ghosh and Shehu, "Newton's Method for Uncertain Multiobjective Optimization Problems under Finite Uncertainty Sets"
note: The second objective reaches 1e191 in the box, so the square of its gradient overflows, and a run can stop as undefined.
