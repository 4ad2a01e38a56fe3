% Runs a query one step at a time, and reports the tree of goal statements.
%
% A goal statement is a list. goal(G, Level, Node) is a goal, with where a cut in it goes back to, in the machine and
% in the tree, where it is body(Node) for the goals of a clause.
% commit(Level, Node) ends the condition of an if-then-else. A call of the library is one step.

'$trace'(G) :- '$level'(L), '$node'(none, start, [], [goal(G, L, Root)], Root).

% '$node'(Parent, Label, Alternatives, Goals, Node). Alternatives are the labels of the branches that come later.
'$node'(Parent, Label, Alternatives, Goals0, Node) :-
    '$unfold'(Goals0, Goals),
    '$shown'(Goals, 13, Shown),
    ( Goals = [goal(_, _, Back)|_] -> true ; true ),
    '$step'(Parent, Label, Alternatives, Shown, Node, Back),
    '$pause',
    '$solve'(Goals, Node).

'$unfold'([goal(G, L, N)|Gs], Goals) :- nonvar(G), G = (A, B), !, '$unfold'([goal(A, L, N), goal(B, L, N)|Gs], Goals).
'$unfold'([goal(G, _, _)|Gs], Goals) :- G == true, !, '$unfold'(Gs, Goals).
'$unfold'(Goals, Goals).

'$shown'(Goals0, Room, Shown) :-
    (   Room > 0, '$unfold'(Goals0, [First|Goals])
    ->  ( First = goal(G, _, _) -> true ; G = (->) ), Shown = [G|Rest], Less is Room - 1, '$shown'(Goals, Less, Rest)
    ;   Shown = []
    ).

'$solve'([], _).
'$solve'([commit(L, Back)|Gs], Node) :- '$cut'(L), '$node'(Node, then(Back), [], Gs, _).
'$solve'([goal(G, L, Back)|Gs], Node) :- '$standing'(G, Standing), '$take'(G, Standing, L, Back, Gs, Node).

'$take'(!, _, L, Back, Gs, Node) :- !, '$cut'(L), '$node'(Node, cut(Back), [], Gs, _).
'$take'((C -> T), S, L, Back, Gs, Node) :- !, '$take'((C -> T ; fail), S, L, Back, Gs, Node).
'$take'((A ; B), _, L, Back, Gs, Node) :- \+ ( nonvar(A), A = (_ *-> _) ), !, '$level'(Before), '$branch'(A, B, L, Back, Gs, Node, Before).
'$take'(call(G), _, _, _, Gs, Node) :- callable(G), !, '$level'(L), '$node'(Node, call, [], [goal(G, L, Next)|Gs], Next).
'$take'(phrase(P, Words), library, L, Back, Gs, Node) :- !, '$take'(phrase(P, Words, []), library, L, Back, Gs, Node).
'$take'(phrase(P, Words, Rest), library, _, _, Gs, Node) :- !,
    '$phrase_goal'(P, Words, Rest, G), '$level'(L), '$node'(Node, call, [], [goal(G, L, Next)|Gs], Next).
'$take'(G, own, _, _, Gs, Node) :- !,
    '$open_bag'(Bag),
    (   '$clause'(G, _, N), '$bag'(Bag, N), fail
    ;   '$close_bag'(Bag, Numbers, [])
    ),
    !, '$level'(L),
    '$clause'(G, Body, Number),
    '$node'(Node, Number, Numbers, [goal(Body, L, body(Node))|Gs], _).
'$take'(G, _, L, _, Gs, Node) :-
    '$level'(Before), '$call'(G, L), '$level'(After),
    ( After > Before -> Alternatives = [more] ; Alternatives = [] ),
    '$node'(Node, library, Alternatives, Gs, _).

'$branch'(A, _, L, Back, Gs, Node, Before) :-
    '$level'(Inner),
    (   nonvar(A), A = (C -> T)
    ->  '$node'(Node, if, [else], [goal(C, Inner, Next), commit(Before, Node), goal(T, L, Back)|Gs], Next)
    ;   '$node'(Node, either, [or], [goal(A, L, Back)|Gs], _)
    ).
'$branch'(A, B, L, Back, Gs, Node, _) :-
    ( nonvar(A), A = (_ -> _) -> Label = else ; Label = or ),
    '$node'(Node, Label, [], [goal(B, L, Back)|Gs], _).
