name: SLCDT2
variables: 10
objectives:
  - (x1 - 1)^4 + sum(i, 2, n, (x[i] - 1)^2)
  - (x1 + 1)^2 + (x2 + 1)^4 + sum(i, 3, n, (x[i] + 1)^2)
  - (x1 - 1)^2 + (x2 + 1)^2 + (x3 - 1)^4 + (x4 + 1)^2 + (x5 - 1)^2 + (x6 + 1)^2 + (x7 - 1)^2 + (x8 + 1)^2 + (x9 - 1)^2 + (x10 + 1)^2
lower: -100
upper: 100
source: Schütze, Laumanns, Coello Coello, Dellnitz and Talbi, 2008; as tested by Yahaya, Kumam, Salisu and Timothy, 2024
paperIterations: 3
