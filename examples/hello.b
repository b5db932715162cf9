# Hello
# Eight laps leave 72 and 104 and 32 in three cells
++++++++[>+++++++++>+++++++++++++>++++<<<-]
>.          H
>---.       e
+++++++..   l l
+++.        o
>+.         and an exclamation mark
