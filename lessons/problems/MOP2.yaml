name: MOP2
variables: 2
objectives:
  - 1 - exp(-sum(i, 1, n, (x[i] - 1/sqrt(n))^2))
  - 1 - exp(-sum(i, 1, n, (x[i] + 1/sqrt(n))^2))
lower: -4
upper: 4
source: Fonseca and Fleming, 1995; as tested by Yahaya, Kumam, Salisu and Timothy, 2024
note: Nearly flat over much of the box, so many starts are critical at once.
paperIterations: 1
