# Add two digits whose sum is below ten
# Try input: 34
,>,[<+>-]              add the two characters
++++++[<-------->-]    each is 48 more than its digit so take 48 away once
<.
