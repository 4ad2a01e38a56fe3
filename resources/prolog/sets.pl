% Pairs and ordered sets.

pairs_keys_values([], [], []).
pairs_keys_values([K-V|Pairs], [K|Ks], [V|Vs]) :- pairs_keys_values(Pairs, Ks, Vs).
pairs_keys(Pairs, Ks) :- pairs_keys_values(Pairs, Ks, _).
pairs_values(Pairs, Vs) :- pairs_keys_values(Pairs, _, Vs).
transpose_pairs(Pairs, Transposed) :- pairs_keys_values(Pairs, Ks, Vs), pairs_keys_values(Flipped, Vs, Ks), keysort(Flipped, Transposed).
map_list_to_pairs(G, Xs, Pairs) :- maplist(G, Xs, Ks), pairs_keys_values(Own, Ks, Xs), !, Pairs = Own.
group_pairs_by_key([], []).
group_pairs_by_key([K-V|Pairs], [K-[V|Vs]|Groups]) :- '$same_key'(Pairs, K, Vs, Rest), group_pairs_by_key(Rest, Groups).
'$same_key'([K1-V|Pairs], K, [V|Vs], Rest) :- K1 == K, !, '$same_key'(Pairs, K, Vs, Rest).
'$same_key'(Rest, _, [], Rest).

% '$venn'(Xs, Ys, OnlyX, Both, OnlyY, All) walks two ordered sets side by side.
'$venn'([], Ys, [], [], Ys, Ys).
'$venn'([X|Xs], Ys, OnlyX, Both, OnlyY, All) :-
    (   Ys = [Y|Rest]
    ->  compare(Order, X, Y), '$venn'(Order, X, Xs, Y, Rest, OnlyX, Both, OnlyY, All)
    ;   Ys = [], OnlyX = [X|Xs], Both = [], OnlyY = [], All = OnlyX
    ).
'$venn'(<, X, Xs, Y, Ys, [X|OnlyX], Both, OnlyY, [X|All]) :- '$venn'(Xs, [Y|Ys], OnlyX, Both, OnlyY, All).
'$venn'(=, X, Xs, _, Ys, OnlyX, [X|Both], OnlyY, [X|All]) :- '$venn'(Xs, Ys, OnlyX, Both, OnlyY, All).
'$venn'(>, X, Xs, Y, Ys, OnlyX, Both, [Y|OnlyY], [Y|All]) :- '$venn'([X|Xs], Ys, OnlyX, Both, OnlyY, All).

list_to_ord_set(List, Set) :- sort(List, Set).
is_ordset(Set) :- is_list(Set), sort(Set, Sorted), Set == Sorted.
ord_empty([]).
ord_seteq(Xs, Ys) :- Xs == Ys.
ord_union(Sets, All) :- append(Sets, Items), sort(Items, All).
ord_union(Xs, Ys, All) :- '$venn'(Xs, Ys, _, _, _, All).
ord_union(Xs, Ys, All, New) :- '$venn'(Xs, Ys, _, _, New, All).
ord_intersection([Set|Sets], Common) :- foldl(@(ord_intersection), Sets, Set, Common).
ord_intersection(Xs, Ys, Both) :- '$venn'(Xs, Ys, _, Both, _, _).
ord_intersection(Xs, Ys, Both, Others) :- '$venn'(Xs, Ys, _, Both, Others, _).
ord_intersect(Xs, Ys, Both) :- ord_intersection(Xs, Ys, Both).
ord_intersect(Xs, Ys) :- ord_intersection(Xs, Ys, [_|_]).
ord_disjoint(Xs, Ys) :- ord_intersection(Xs, Ys, []).
ord_subtract(Xs, Ys, Only) :- '$venn'(Xs, Ys, Only, _, _, _).
ord_symdiff(Xs, Ys, Either) :- '$venn'(Xs, Ys, OnlyX, _, OnlyY, _), ord_union(OnlyX, OnlyY, Either).
ord_subset(Xs, Ys) :- ord_subtract(Xs, Ys, []).
ord_memberchk(X, Set) :- ord_subset([X], Set).
ord_add_element(Xs, X, Set) :- ord_union(Xs, [X], Set).
ord_del_element(Xs, X, Set) :- ord_subtract(Xs, [X], Set).
ord_selectchk(X, Set, Rest) :- '$venn'(Set, [X], Rest, [_], _, _).
