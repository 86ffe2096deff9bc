name: DD1
variables: 5
objectives:
  - sum(i, 1, n, x[i]^2)
  - 3*x1 + 2*x2 - x3/3 + 0.01*(x4 - x5)^3
lower: -20
upper: 20
source: Das and Dennis, 1998; as tested by Yahaya, Kumam, Salisu and Timothy, 2024
paperIterations: 11
