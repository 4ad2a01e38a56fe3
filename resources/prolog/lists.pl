% Lists, and sorting them.

append([], Ys, Ys).
append([X|Xs], Ys, [X|Zs]) :- append(Xs, Ys, Zs).
append([], []).
append([L|Ls], All) :- append(L, Rest, All), append(Ls, Rest).

% With the rest of the list first, the index sees that the last item leaves no choice.
member(X, [Y|Ys]) :- '$member'(Ys, X, Y).
'$member'(_, X, X).
'$member'([Y|Ys], X, _) :- '$member'(Ys, X, Y).
memberchk(X, Xs) :- member(X, Xs), !.

length(List, N) :-
    '$walk_list'(List, Known, End),
    ( var(N) -> true ; '$integer'(N) ),
    (   End == [] -> N = Known
    ;   nonvar(End) -> '$expected'(list, List)
    ;   var(N) -> '$lengthen'(End, Known, N)
    ;   N < 0 -> '$raise'(domain_error(not_less_than_zero, N))
    ;   More is N - Known, More >= 0, '$blanks'(More, End)
    ).
'$lengthen'([], N, N).
'$lengthen'([_|Xs], Known, N) :- Next is Known + 1, '$lengthen'(Xs, Next, N).
'$blanks'(0, []) :- !.
'$blanks'(N, [_|Xs]) :- M is N - 1, '$blanks'(M, Xs).

reverse(Xs, Ys) :- '$reverse'(Xs, [], Ys).
'$reverse'([], Ys, Ys).
'$reverse'([X|Xs], Done, Ys) :- '$reverse'(Xs, [X|Done], Ys).

nth0(I, List, X) :- '$nth'(0, I, List, X).
nth1(I, List, X) :- '$nth'(1, I, List, X).
'$nth'(Base, I, List, X) :- ( var(I) -> '$each_nth'(List, Base, I, X) ; '$integer'(I), Skip is I - Base, Skip >= 0, '$skip'(Skip, List, [X|_]) ).
nth0(I, List, X, Rest) :- '$nth_and_rest'(0, I, List, X, Rest).
nth1(I, List, X, Rest) :- '$nth_and_rest'(1, I, List, X, Rest).
'$nth_and_rest'(Base, I, List, X, Rest) :-
    ( var(I) -> true ; '$integer'(I), Skip is I - Base, Skip >= 0, length(Front, Skip) ),
    '$around'(Front, X, List, Rest), length(Front, N), I is N + Base.
'$around'([], X, [X|Xs], Xs).
'$around'([Y|Front], X, [Y|Xs], [Y|Ys]) :- '$around'(Front, X, Xs, Ys).
'$each_nth'([X|_], I, I, X).
'$each_nth'([_|Xs], Base, I, X) :- Next is Base + 1, '$each_nth'(Xs, Next, I, X).
'$skip'(0, Xs, Ys) :- !, Xs = Ys.
'$skip'(N, [_|Xs], Ys) :- M is N - 1, '$skip'(M, Xs, Ys).

last([X|Xs], Last) :- '$last'(Xs, X, Last).
'$last'([], Last, Last).
'$last'([X|Xs], _, Last) :- '$last'(Xs, X, Last).

select(X, [X|Xs], Xs).
select(X, [Y|Xs], [Y|Ys]) :- select(X, Xs, Ys).
select(X, [X|Xs], Y, [Y|Xs]).
select(X, [Z|Xs], Y, [Z|Ys]) :- select(X, Xs, Y, Ys).
selectchk(X, Xs, Ys) :- select(X, Xs, Rest), !, Ys = Rest.
permutation(Xs, Ys) :- ( is_list(Ys) -> same_length(Ys, Xs) ; same_length(Xs, Ys) ), '$permute'(Xs, Ys).
'$permute'([], []).
'$permute'([X|Xs], [Y|Ys]) :- select(Y, [X|Xs], Rest), '$permute'(Rest, Ys).
same_length([], []).
same_length([_|Xs], [_|Ys]) :- same_length(Xs, Ys).
nextto(X, Y, List) :- append(_, [X, Y|_], List).

delete([], _, []).
delete([X|Xs], Y, Kept) :- ( X \= Y -> Kept = [X|Rest] ; Kept = Rest ), delete(Xs, Y, Rest).
subtract([], _, []).
subtract([X|Xs], Ys, Kept) :- ( memberchk(X, Ys) -> Kept = Rest ; Kept = [X|Rest] ), subtract(Xs, Ys, Rest).
intersection([], _, []).
intersection([X|Xs], Ys, Kept) :- ( memberchk(X, Ys) -> Kept = [X|Rest] ; Kept = Rest ), intersection(Xs, Ys, Rest).
union(Xs, Ys, All) :- subtract(Xs, Ys, Only), append(Only, Ys, All).
subset([], _).
subset([X|Xs], Ys) :- memberchk(X, Ys), subset(Xs, Ys).
list_to_set(List, Set) :- '$list'(List), '$numbered'(List, 0, Pairs), sort(1, @<, Pairs, Firsts), sort(2, @<, Firsts, Ordered), pairs_keys(Ordered, Set).
'$numbered'([], _, []).
'$numbered'([X|Xs], I, [X-I|Pairs]) :- J is I + 1, '$numbered'(Xs, J, Pairs).
is_set(List) :- is_list(List), sort(List, Set), same_length(List, Set).

prefix(Front, List) :- append(Front, _, List).
proper_length(List, N) :- is_list(List), length(List, N).
selectchk(X, Xs, Y, Ys) :- select(X, Xs, Y, Ys), !.
clumped([], []).
clumped([X|Xs], [X-N|Counts]) :- '$clump'(Xs, X, 1, N, Rest), clumped(Rest, Counts).
'$clump'(Xs, X, Sofar, N, Rest) :- ( Xs = [Y|Ys], X == Y -> Next is Sofar + 1, '$clump'(Ys, X, Next, N, Rest) ; N = Sofar, Rest = Xs ).

flatten(Nested, Flat) :- '$flatten'(Nested, [], Result), Flat = Result.
'$flatten'(X, Rest, [X|Rest]) :- var(X), !.
'$flatten'([], Rest, Rest) :- !.
'$flatten'([X|Xs], Rest, Flat) :- !, '$flatten'(X, Middle, Flat), '$flatten'(Xs, Rest, Middle).
'$flatten'(X, Rest, [X|Rest]).

sort(List, Sorted) :- sort(0, @<, List, Sorted).
msort(List, Sorted) :- sort(0, @=<, List, Sorted).
keysort(Pairs, Sorted) :-
    ( is_list(Pairs), member(P, Pairs), ( var(P) ; P \= _-_ ) -> '$expected'(pair, P) ; sort(1, @=<, Pairs, Sorted) ).
predsort(Compare, List, Sorted) :-
    length(List, N),
    (   N < 2 -> Sorted = List
    ;   Half is N // 2, length(Front, Half), append(Front, Back, List),
        predsort(Compare, Front, Xs), predsort(Compare, Back, Ys), '$merge'(Xs, Ys, Compare, Sorted)
    ).
'$merge'([X|Xs], [Y|Ys], Compare, Merged) :- !,
    call(Compare, Order, X, Y), !,
    (   Order = (<) -> Merged = [X|Rest], '$merge'(Xs, [Y|Ys], Compare, Rest)
    ;   Order = (>) -> Merged = [Y|Rest], '$merge'([X|Xs], Ys, Compare, Rest)
    ;   '$merge'([X|Xs], Ys, Compare, Merged)
    ).
'$merge'(Xs, Ys, _, Merged) :- append(Xs, Ys, Merged).
max_member(Max, List) :- sort(0, @>=, List, [Max|_]).
min_member(Min, List) :- msort(List, [Min|_]).
max_member(Order, Max, [X|Xs]) :- foldl(@('$greater'(Order)), Xs, X, Max).
min_member(Order, Min, [X|Xs]) :- foldl(@('$lesser'(Order)), Xs, X, Min).
'$greater'(Order, X, Best, Next) :- ( call(Order, X, Best) -> Next = Best ; Next = X ).
'$lesser'(Order, X, Best, Next) :- ( call(Order, Best, X) -> Next = Best ; Next = X ).

sum_list(Xs, Sum) :- '$sum'(Xs, 0, Sum).
sumlist(Xs, Sum) :- '$sum'(Xs, 0, Sum).
'$sum'([], Sum, Sum).
'$sum'([X|Xs], Sum0, Sum) :- Sum1 is Sum0 + X, '$sum'(Xs, Sum1, Sum).
max_list([X|Xs], Max) :- First is X, '$max'(Xs, First, Max).
'$max'([], Max, Max).
'$max'([X|Xs], Max0, Max) :- Max1 is max(Max0, X), '$max'(Xs, Max1, Max).
min_list([X|Xs], Min) :- First is X, '$min'(Xs, First, Min).
'$min'([], Min, Min).
'$min'([X|Xs], Min0, Min) :- Min1 is min(Min0, X), '$min'(Xs, Min1, Min).
numlist(Low, High, List) :- '$integer'(Low), '$integer'(High), Low =< High, '$numbers'(Low, High, List).
'$numbers'(High, High, List) :- !, List = [High].
'$numbers'(Low, High, [Low|Rest]) :- Next is Low + 1, '$numbers'(Next, High, Rest).
