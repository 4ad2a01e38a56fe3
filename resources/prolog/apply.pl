% Calling a goal for each item of a list.

maplist(G, As) :- '$map'(As, G).
maplist(G, As, Bs) :- '$map'(As, Bs, G).
maplist(G, As, Bs, Cs) :- '$map'(As, Bs, Cs, G).
maplist(G, As, Bs, Cs, Ds) :- '$map'(As, Bs, Cs, Ds, G).
'$map'([], _).
'$map'([A|As], G) :- call(G, A), '$map'(As, G).
'$map'([], [], _).
'$map'([A|As], [B|Bs], G) :- call(G, A, B), '$map'(As, Bs, G).
'$map'([], [], [], _).
'$map'([A|As], [B|Bs], [C|Cs], G) :- call(G, A, B, C), '$map'(As, Bs, Cs, G).
'$map'([], [], [], [], _).
'$map'([A|As], [B|Bs], [C|Cs], [D|Ds], G) :- call(G, A, B, C, D), '$map'(As, Bs, Cs, Ds, G).
foldl(G, Xs, Ys, V0, V) :- '$fold'(Xs, Ys, G, V0, V).
'$fold'([], [], _, V, V).
'$fold'([X|Xs], [Y|Ys], G, V0, V) :- call(G, X, Y, V0, V1), '$fold'(Xs, Ys, G, V1, V).
foldl(G, Xs, V0, V) :- '$fold'(Xs, G, V0, V).
'$fold'([], _, V, V).
'$fold'([X|Xs], G, V0, V) :- call(G, X, V0, V1), '$fold'(Xs, G, V1, V).
include(G, Xs, In) :- '$partition'(Xs, G, In, _).
exclude(G, Xs, Out) :- '$partition'(Xs, G, _, Out).
partition(G, Xs, In, Out) :- '$partition'(Xs, G, In, Out).
'$partition'([], _, [], []).
'$partition'([X|Xs], G, In, Out) :-
    ( call(G, X) -> In = [X|Ins], Out = Outs ; In = Ins, Out = [X|Outs] ), '$partition'(Xs, G, Ins, Outs).

foldl(G, Xs, Ys, Zs, V0, V) :- '$fold'(Xs, Ys, Zs, G, V0, V).
'$fold'([], [], [], _, V, V).
'$fold'([X|Xs], [Y|Ys], [Z|Zs], G, V0, V) :- call(G, X, Y, Z, V0, V1), '$fold'(Xs, Ys, Zs, G, V1, V).
foldl(G, Ws, Xs, Ys, Zs, V0, V) :- '$fold'(Ws, Xs, Ys, Zs, G, V0, V).
'$fold'([], [], [], [], _, V, V).
'$fold'([W|Ws], [X|Xs], [Y|Ys], [Z|Zs], G, V0, V) :- call(G, W, X, Y, Z, V0, V1), '$fold'(Ws, Xs, Ys, Zs, G, V1, V).

scanl(G, Xs, V0, [V0|Vs]) :- foldl(@('$scan'(G)), Xs, Vs, V0, _).
scanl(G, Xs, Ys, V0, [V0|Vs]) :- foldl(@('$scan'(G)), Xs, Ys, Vs, V0, _).
scanl(G, Xs, Ys, Zs, V0, [V0|Vs]) :- foldl(@('$scan'(G)), Xs, Ys, Zs, Vs, V0, _).
'$scan'(G, X, V, V0, V) :- call(G, X, V0, V).
'$scan'(G, X, Y, V, V0, V) :- call(G, X, Y, V0, V).
'$scan'(G, X, Y, Z, V, V0, V) :- call(G, X, Y, Z, V0, V).

convlist(G, Xs, Ys) :- '$convert'(Xs, G, Ys).
'$convert'([], _, []).
'$convert'([X|Xs], G, Ys) :- ( call(G, X, Y) -> Ys = [Y|Rest] ; Ys = Rest ), '$convert'(Xs, G, Rest).

partition(G, Xs, Less, Equal, Greater) :- '$partition'(Xs, G, Less, Equal, Greater).
'$partition'([], _, [], [], []).
'$partition'([X|Xs], G, Less, Equal, Greater) :-
    call(G, X, Order),
    (   Order == (<) -> Less = [X|Rest], '$partition'(Xs, G, Rest, Equal, Greater)
    ;   Order == (=) -> Equal = [X|Rest], '$partition'(Xs, G, Less, Rest, Greater)
    ;   Order == (>) -> Greater = [X|Rest], '$partition'(Xs, G, Less, Equal, Rest)
    ;   must_be(oneof([<, =, >]), Order)
    ).

% There is one thread, and each goal gives its first solution.
concurrent_maplist(G, As) :- maplist(G, As), !.
concurrent_maplist(G, As, Bs) :- maplist(G, As, Bs), !.
concurrent_maplist(G, As, Bs, Cs) :- maplist(G, As, Bs, Cs), !.
