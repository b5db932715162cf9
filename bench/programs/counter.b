# Counts in binary along the tape
# Each bit has a marker beside it by which the carry finds its way back
-[>-[>++++[
  >>>[->+>]+       carry through the ones
  <[-<<]           and return
  <<-
]<-]<-]
