% All solutions, and sequences of them.

findall(T, G, List) :- '$list_or_open'(List), findall(T, G, List, []).
findall(T, G, List, Tail) :-
    '$open_bag'(Bag),
    (   call(G), ( '$has_waits', '$waiting'(T, Goals), Goals = [_|_] -> '$bag'(Bag, @(T-Goals)) ; '$bag'(Bag, T) ), fail
    ;   '$may_wait' -> '$close_bag'(Bag, Items, []), '$wait_again'(Items, Own, Tail), List = Own
    ;   '$close_bag'(Bag, List, Tail)
    ).
% A copy waits as its original did.
'$wait_again'([], Tail, Tail).
'$wait_again'([Item|Items], [T|Ts], Tail) :- ( nonvar(Item), Item = @(T-Goals) -> '$call_each'(Goals) ; T = Item ), '$wait_again'(Items, Ts, Tail).

bagof(T, Quantified, List) :-
    '$list_or_open'(List),
    '$free_variables'(T, Quantified, G, Free),
    findall(Free-T, G, Pairs),
    '$share_variants'(Pairs, _),
    keysort(Pairs, Sorted),
    group_pairs_by_key(Sorted, Groups),
    member(Free-List, Groups).
setof(T, G, Set) :- '$list_or_open'(Set), bagof(T, G, List), sort(List, Set).

'$free_variables'(T, Quantified, G, Free) :-
    '$strip'(Quantified, G, T, Bound), term_variables(Bound, Hidden), term_variables(Hidden-G, All), append(Hidden, Free, All), !.
'$strip'(G, G, Bound, Bound) :- var(G), !.
'$strip'(V ^ Inner, G, Bound0, Bound) :- !, '$strip'(Inner, G, V-Bound0, Bound).
'$strip'(G, G, Bound, Bound).

% Keys that are variants get the same variables, and so become identical.
'$share_variants'([], _).
'$share_variants'([Key-_|Pairs], Shared) :- term_variables(Key, Vs), append(Vs, _, Shared), !, '$share_variants'(Pairs, Shared).

aggregate_all(Kind, G, Result) :- '$gathered'(Kind, T), findall(T, G, Items), '$aggregate'(Kind, Items, Result).
aggregate_all(Kind, Key, G, Result) :-
    '$gathered'(Kind, T), findall(Key-T, G, All), sort(All, Pairs), pairs_values(Pairs, Items), '$aggregate'(Kind, Items, Result).
aggregate(Kind, G, Result) :- '$gathered'(Kind, T), bagof(T, G, Items), '$aggregate'(Kind, Items, Result).
aggregate(Kind, Key, G, Result) :- '$gathered'(Kind, T), setof(Key-T, G, Pairs), pairs_values(Pairs, Items), '$aggregate'(Kind, Items, Result).

'$gathered'(Kind, T) :-
    (   var(Kind) -> '$expected'(callable, Kind)
    ;   '$simply_gathered'(Kind, T) -> true
    ;   compound(Kind) -> Kind =.. [_|Kinds], maplist(@('$gathered'), Kinds, T)
    ;   '$expected'(aggregate_template, Kind)
    ).
'$simply_gathered'(count, 1).
'$simply_gathered'(sum(E), E).
'$simply_gathered'(max(E), E).
'$simply_gathered'(min(E), E).
'$simply_gathered'(max(E, W), E-W).
'$simply_gathered'(min(E, W), E-W).
'$simply_gathered'(bag(T), T).
'$simply_gathered'(set(T), T).

'$aggregate'(count, Items, N) :- !, length(Items, N).
'$aggregate'(sum(_), Items, Sum) :- !, sum_list(Items, Sum).
'$aggregate'(max(_), Items, Max) :- !, max_list(Items, Max).
'$aggregate'(min(_), Items, Min) :- !, min_list(Items, Min).
'$aggregate'(max(_, _), Items, max(Max, Best)) :- !, '$valued'(Items, Pairs), sort(1, @>=, Pairs, [Max-Best|_]).
'$aggregate'(min(_, _), Items, min(Min, Best)) :- !, '$valued'(Items, Pairs), keysort(Pairs, [Min-Best|_]).
'$aggregate'(bag(_), Items, Bag) :- !, Bag = Items.
'$aggregate'(set(_), Items, Set) :- !, sort(Items, Set).
'$aggregate'(Kind, Rows, Result) :- Kind =.. [Name|Kinds], '$by_columns'(Kinds, Rows, Results), Result =.. [Name|Results].
'$valued'(Items, Pairs) :- maplist(@('$evaluated'), Items, Pairs).
'$evaluated'(E-W, V-W) :- V is E.
'$by_columns'([], _, []).
'$by_columns'([Kind|Kinds], Rows, [Result|Results]) :-
    maplist(@('$first_and_rest'), Rows, Items, Rests), '$aggregate'(Kind, Items, Result), '$by_columns'(Kinds, Rests, Results).
'$first_and_rest'([X|Xs], X, Xs).

foreach(Generator, G) :-
    term_variables(Generator, Own), term_variables(Own-G, All), append(Own, Shared, All), !,
    findall(Shared-G, Generator, Instances), maplist(@('$instance_of'(Shared)), Instances).
'$instance_of'(Shared, Shared-G) :- call(G).

call_nth(G, N) :-
    '$integer_or_open'(N), N \== 0, '$counter'(Counter),
    ( var(N) -> call(G), '$count'(Counter, N) ; '$natural'(N), call(G), '$count'(Counter, N), ! ).
limit(N, G) :- N > 0, call_nth(G, I), ( I =:= N -> ! ; true ).
offset(N, G) :- call_nth(G, I), I > N.
distinct(G) :- distinct(G, G).
distinct(Witness, G) :- '$counter'(Counter), call(G), '$is_new'(Counter, Witness).
order_by(Orders, G) :-
    term_variables(G, Vs), findall(Vs-Orders, G, Rows), length(Orders, N), '$ordered_by'(N, Orders, Rows, Sorted), member(Vs-_, Sorted).
'$ordered_by'(0, _, Rows, Rows) :- !.
'$ordered_by'(I, Orders, Rows, Sorted) :-
    nth1(I, Orders, Order),
    ( Order = asc(_) -> Direction = (@=<) ; Order = desc(_) -> Direction = (@>=) ; '$out_of'(order_specifier, Order) ),
    map_list_to_pairs(@('$key_of_row'(I)), Rows, Keyed), sort(1, Direction, Keyed, Pairs), pairs_values(Pairs, Next),
    J is I - 1, '$ordered_by'(J, Orders, Next, Sorted).
'$key_of_row'(I, _-Orders, Key) :- nth1(I, Orders, Key).
