dependent_variables:
- header: {name: SIG, units: NB}
  qualifiers: [{name: RE, value: E+ E-}]
  values:
  - &row {value: 5, errors: &e [{symerror: 2%}, {asymerror: {plus: 1, minus: ''}}]}
  - {<<: *row, value: 7}
  - {value: '-', errors: *e}
independent_variables:
- header: {name: S, units: GEV**2}
  values: [{low: 1, high: 2}, {value: 2 TO 3}, {value: 4}]
