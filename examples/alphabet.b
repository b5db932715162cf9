# The alphabet
++++++++[>++++++++>+++<<-]   64 and 24
>>++                         26 letters to go
[<+.>-]
