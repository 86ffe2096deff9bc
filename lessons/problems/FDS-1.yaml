name: FDS-1
variables: 10
objectives:
  - sum(i, 1, n, i*(x[i] - i)^4)/n^2
  - exp(sum(i, 1, n, x[i])/n) + sum(i, 1, n, x[i]^2)
  - sum(i, 1, n, i*(n - i + 1)*exp(-x[i]))/(n*(n + 1))
lower: -2
upper: 2
source: Fliege, Graña Drummond and Svaiter, 2009; as tested by Yahaya, Kumam, Salisu and Timothy, 2024
paperIterations: 24
