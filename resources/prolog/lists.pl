% Lists and numbers.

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
list_to_set(List, Set) :- '$numbered'(List, 0, Pairs), sort(1, @<, Pairs, Firsts), sort(2, @<, Firsts, Ordered), pairs_keys(Ordered, Set).
'$numbered'([], _, []).
'$numbered'([X|Xs], I, [X-I|Pairs]) :- J is I + 1, '$numbered'(Xs, J, Pairs).
is_set(List) :- is_list(List), sort(List, Set), same_length(List, Set).

list_to_ord_set(List, Set) :- sort(List, Set).
ord_union(Xs, Ys, Set) :- append(Xs, Ys, All), sort(All, Set).
ord_add_element(Xs, X, Set) :- sort([X|Xs], Set).
ord_del_element(Xs, X, Set) :- ord_subtract(Xs, [X], Set).
ord_memberchk(X, Ys) :- member(Y, Ys), X == Y, !.
ord_subset(Xs, Ys) :- ord_subtract(Xs, Ys, Rest), Rest == [].
ord_intersection(Xs, Ys, Set) :- ord_subtract(Xs, Ys, Only), ord_subtract(Xs, Only, Set).
ord_subtract([], _, []).
ord_subtract([X|Xs], Ys, Kept) :- ( ord_memberchk(X, Ys) -> Kept = Rest ; Kept = [X|Rest] ), ord_subtract(Xs, Ys, Rest).

flatten(Nested, Flat) :- '$flatten'(Nested, [], Result), Flat = Result.
'$flatten'(X, Rest, [X|Rest]) :- var(X), !.
'$flatten'([], Rest, Rest) :- !.
'$flatten'([X|Xs], Rest, Flat) :- !, '$flatten'(X, Middle, Flat), '$flatten'(Xs, Rest, Middle).
'$flatten'(X, Rest, [X|Rest]).

pairs_keys_values([], [], []).
pairs_keys_values([K-V|Pairs], [K|Ks], [V|Vs]) :- pairs_keys_values(Pairs, Ks, Vs).
pairs_keys(Pairs, Ks) :- pairs_keys_values(Pairs, Ks, _).
pairs_values(Pairs, Vs) :- pairs_keys_values(Pairs, _, Vs).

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

% A lambda is copied for each call, apart from the variables before a slash.
>>(P, G) :- '$lambda'(P, G, []).
>>(P, G, A) :- '$lambda'(P, G, [A]).
>>(P, G, A, B) :- '$lambda'(P, G, [A, B]).
>>(P, G, A, B, C) :- '$lambda'(P, G, [A, B, C]).
>>(P, G, A, B, C, D) :- '$lambda'(P, G, [A, B, C, D]).
'$lambda'(Head, Body, Arguments) :-
    ( nonvar(Head), Head = Free/Own -> true ; Own = Head ),
    copy_term(Free/Own-Body, Free/Parameters-Goal),
    ( append(Parameters, Extra, Arguments) -> true ; length(Own, N), length(Arguments, M), N > M, '$raise'(domain_error(lambda_parameters, Head)) ),
    Call =.. [call, Goal|Extra], call(Call).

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

between(Low, High, X) :-
    '$integer'(Low),
    (   ( High == inf ; High == infinite ) -> ( var(X) -> '$from'(Low, X) ; '$integer'(X), X >= Low )
    ;   '$integer'(High), Low =< High, ( var(X) -> '$between'(Low, High, X) ; '$integer'(X), X >= Low, X =< High )
    ).
'$between'(High, High, X) :- !, X = High.
'$between'(Low, _, Low).
'$between'(Low, High, X) :- Next is Low + 1, '$between'(Next, High, X).
'$from'(Low, Low).
'$from'(Low, X) :- Next is Low + 1, '$from'(Next, X).
succ(X, Y) :- ( var(X) -> '$natural'(Y), Y > 0, X is Y - 1 ; '$natural'(X), Y is X + 1 ).
'$natural'(X) :- '$integer'(X), ( X < 0 -> '$expected'(not_less_than_zero, X) ; true ).
plus(X, Y, Z) :- ( var(Z) -> Z is X + Y ; var(Y) -> Y is Z - X ; X is Z - Y ).
random_between(Low, High, X) :- Low =< High, X is Low + random(High - Low + 1).
random(X) :- X is random(9007199254740992) / 9007199254740992.0.
random_member(X, List) :- length(List, N), N > 0, I is random(N), nth0(I, List, X).
random_permutation(Xs, Ys) :- '$random_keys'(Xs, Pairs), keysort(Pairs, Sorted), pairs_values(Sorted, Ys).
'$random_keys'([], []).
'$random_keys'([X|Xs], [Key-X|Pairs]) :- random(Key), '$random_keys'(Xs, Pairs).

nb_setval(Key, Value) :- retractall('$global'(Key, _)), assertz('$global'(Key, Value)).
nb_getval(Key, Value) :- ( '$global_value'(Key, Own) -> Value = Own ; '$raise'(existence_error(variable, Key)) ).
'$global_value'(Key, Value) :- '$dynamic'('$global'(_, _)), '$clause'('$global'(Key, Value), _, _).
gensym(Stem, Atom) :- ( '$global_value'(gensym(Stem), N) -> Next is N + 1 ; Next = 1 ), nb_setval(gensym(Stem), Next), atom_concat(Stem, Next, Atom).

arg(N, T, A) :- ( var(N), compound(T) -> functor(T, _, Arity), between(1, Arity, N) ; true ), '$arg'(N, T, A).
numbervars(T, From, To) :- term_variables(T, Vs), '$name_variables'(Vs, From, To).
'$name_variables'([], N, N).
'$name_variables'(['$VAR'(I)|Vs], I, To) :- J is I + 1, '$name_variables'(Vs, J, To).
