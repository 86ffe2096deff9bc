name: SK2
variables: 4
objectives:
  - (x1 - 2)^2 + (x2 + 3)^2 + (x3 - 5)^2 + (x4 - 4)^2 - 5
  - -sum(i, 1, n, sin(x[i]))/(1 + sum(i, 1, n, x[i]^2)/100)
lower: -10
upper: 10
source: Socha and Kisiel-Dorohinicki, 2002; as tested by Yahaya, Kumam, Salisu and Timothy, 2024
note: Published as a maximisation; negated here.
paperIterations: 8
