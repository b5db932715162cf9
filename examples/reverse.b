# Text forwards and then backwards
# Try input: stressed
>,[.>,]        read a byte into each cell and print it until the input runs out
++++++++++.    a line break is 10
<[.<]          walk back and print them again
