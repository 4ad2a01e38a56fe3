% library(dcg/high_order): grammars that are made of grammars.

optional(Match, Default) --> ( Match -> [] ; Default ).
sequence(Item, [X|Xs]) --> call(Item, X), sequence(Item, Xs).
sequence(_, []) --> [].
sequence(Item, Separator, [X|Xs]) --> call(Item, X), ( Separator, { Xs = [_|_] } -> !, sequence(Item, Separator, Xs) ; { Xs = [] } ).
sequence(_, _, []) --> [].
sequence(Start, Item, Separator, End, Xs) --> Start, sequence(Item, Separator, Xs), End, !.
