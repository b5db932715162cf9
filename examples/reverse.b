# Text backwards
# Try input: stressed
>,[>,]    read a byte into each cell until the input runs out
<[.<]     walk back and print them
