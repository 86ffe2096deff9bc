
Title: Café – 5 €
Variables: 1
Scenarios: [-1, 3]
Objectives:
- (x - w)²
Lower: -0,5
