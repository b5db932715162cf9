# A staircase of stars
# Try input: 6
# The cells are rows left / width / spare / star / line break
,>++++++[<-------->-]        from a digit to its number
>++++++[>+++++++<-]          a star is 42
>>++++++++++<<<<             a line break is 10
[
  >+[>+>.<<-]                one star wider
  >[<+>-]                    put the width back
  >>.<<<<-
]
