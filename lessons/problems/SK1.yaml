name: SK1
variables: 1
objectives:
  - x1^4 + 3*x1^3 - 10*x1^2 - 10*x1 - 10
  - 0.5*x1^4 - 2*x1^3 - 10*x1^2 + 10*x1 - 5
lower: -100
upper: 100
source: Socha and Kisiel-Dorohinicki, 2002; as tested by Yahaya, Kumam, Salisu and Timothy, 2024
note: Published as a maximisation; negated here.
paperIterations: 3
