name: MOP3
variables: 2
objectives:
  - 1 + (0.5*(sin(1) - sin(x1)) - 2*(cos(1) - cos(x1)) + (sin(2) - sin(x2)) - 1.5*(cos(2) - cos(x2)))^2 + (1.5*(sin(1) - sin(x1)) - (cos(1) - cos(x1)) + 2*(sin(2) - sin(x2)) - 0.5*(cos(2) - cos(x2)))^2
  - (x1 + 3)^2 + (x2 + 1)^2
lower: -3.141592653589793
upper: 3.141592653589793
source: Poloni; as tested by Yahaya, Kumam, Salisu and Timothy, 2024
note: Published as a maximisation; negated here.
paperIterations: 8
