# Divides 255 by each number from 255 down by counting
# The cells are rounds / divisor / dividend / countdown / flag / zero / quotient / spare
++++++++++[
  >-[
    [>>+>>>>+<<<<<<-]>>>>>>[<<<<<<+>>>>>>-]<<<<<-
    [
      >->+<[>-]
      >[>>+<<<<<[>>+>>>>+<<<<<<-]>>>>>>[<<<<<<+>>>>>>-]<<<->]
      <<<-
    ]
    >[-]>>>[-]<<<<<-
  ]
  <-
]
>>>.
