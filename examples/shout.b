# Small letters as capitals
# Try input: runebox
,[
  >++++[<-------->-]<   a capital is 32 less
  .[-],                 clear the cell so that it is 0 when the input runs out
]
