# Lays out a row of 200 numbers and slides it along the tape one place at a time
>>>>++++++++++[<++++++++++++++++++++>-]<
[[>+>+<<-]>>[<<+>>-]<-]
<[<]<<-
[
  >>>[>]<[[>+<-]<]   slide each number right
  <<[>+<-]>-          and the count with them
]
