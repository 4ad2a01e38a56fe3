% Association lists, as the balanced trees of Adelson-Velsky and Landis (1962). A tree is t, or
% t(Key, Value, Lean, Left, Right), where Lean is the side that is deeper, < or >, or else -.

empty_assoc(t).
is_assoc(A) :- nonvar(A), ( A == t -> true ; A = t(_, _, _, _, _), assoc_to_keys(A, Ks), is_ordset(Ks) ).
'$assoc'(A) :- ( nonvar(A), ( A = t ; A = t(_, _, _, _, _) ) -> true ; '$expected'(btree, A) ).

get_assoc(K, A, V) :- '$assoc'(A), '$look_up'(A, K, V).
'$look_up'(t(Key, Value, _, L, R), K, V) :- ( K == Key -> V = Value ; K @< Key -> '$look_up'(L, K, V) ; '$look_up'(R, K, V) ).
get_assoc(K, A, Old, B, New) :- get_assoc(K, A, Old), put_assoc(K, A, New, B).
gen_assoc(K, A, V) :- ( ground(K) -> get_assoc(K, A, V) ; assoc_to_list(A, Pairs), member(K-V, Pairs) ).
min_assoc(A, K, V) :- '$outermost'(<, A, K, V).
max_assoc(A, K, V) :- '$outermost'(>, A, K, V).
'$outermost'(Side, A, K, V) :- '$sided'(Side, Key, Value, _, Near, _, A), ( Near == t -> K-V = Key-Value ; '$outermost'(Side, Near, K, V) ).

assoc_to_list(A, Pairs) :- '$assoc'(A), '$in_order'(A, Pairs, []).
'$in_order'(t, Pairs, Pairs).
'$in_order'(t(K, V, _, L, R), Pairs, Rest) :- '$in_order'(L, Pairs, [K-V|Later]), '$in_order'(R, Later, Rest).
assoc_to_keys(A, Ks) :- assoc_to_list(A, Pairs), pairs_keys(Pairs, Ks).
assoc_to_values(A, Vs) :- assoc_to_list(A, Pairs), pairs_values(Pairs, Vs).
map_assoc(G, A) :- assoc_to_values(A, Vs), maplist(G, Vs).
map_assoc(_, t, t).
map_assoc(G, t(K, V, Lean, L, R), t(K, W, Lean, NewL, NewR)) :- map_assoc(G, L, NewL), call(G, V, W), map_assoc(G, R, NewR).

list_to_assoc(Pairs, A) :- keysort(Pairs, Sorted), '$from_ordered'(Sorted, unique_key_pairs, Pairs, A).
ord_list_to_assoc(Pairs, A) :- '$from_ordered'(Pairs, key_ordered_pairs, Pairs, A).
'$from_ordered'(Sorted, Domain, Pairs, A) :-
    ( pairs_keys(Sorted, Ks), is_ordset(Ks) -> length(Ks, N), '$balanced'(N, Sorted, [], _, A) ; '$out_of'(Domain, Pairs) ).
'$balanced'(0, Pairs, Pairs, 0, A) :- !, A = t.
'$balanced'(N, Pairs, Rest, Depth, t(K, V, Lean, L, R)) :-
    Left is N // 2, Right is N - 1 - Left,
    '$balanced'(Left, Pairs, [K-V|Later], LeftDepth, L), '$balanced'(Right, Later, Rest, RightDepth, R),
    Depth is LeftDepth + 1, ( LeftDepth > RightDepth -> Lean = (<) ; Lean = (-) ).

% A tree as it is seen from one side, so that each rule is written once.
'$sided'(<, K, V, Lean, Near, Far, t(K, V, Lean, Near, Far)).
'$sided'(>, K, V, Lean, Near, Far, t(K, V, Lean, Far, Near)).
'$opposite'(<, >).
'$opposite'(>, <).

put_assoc(K, A, V, B) :- '$assoc'(A), '$put'(A, K, V, Own, _), B = Own.
'$put'(t, K, V, t(K, V, -, t, t), grown).
'$put'(t(Key, Value, Lean, L, R), K, V, B, Change) :-
    compare(Side, K, Key),
    (   Side == (=) -> B = t(K, V, Lean, L, R), Change = same
    ;   '$sided'(Side, _, _, _, Near, Far, t(Key, Value, Lean, L, R)),
        '$put'(Near, K, V, NewNear, Below),
        '$sided'(Side, Key, Value, Lean, NewNear, Far, Own),
        ( Below == same -> B = Own, Change = same ; '$tilt'(Side, Own, B), ( arg(3, B, -) -> Change = same ; Change = grown ) )
    ).

del_min_assoc(A, K, V, B) :- min_assoc(A, K, V), del_assoc(K, A, _, B).
del_max_assoc(A, K, V, B) :- max_assoc(A, K, V), del_assoc(K, A, _, B).
del_assoc(K, A, V, B) :- '$assoc'(A), '$delete'(A, K, V, Own, _), B = Own.
'$delete'(t(Key, Value, Lean, L, R), K, V, B, Change) :-
    compare(Order, K, Key),
    (   Order \== (=) -> '$delete_in'(Order, t(Key, Value, Lean, L, R), K, V, B, Change)
    ;   V = Value,
        (   L == t -> B = R, Change = shrunk
        ;   R == t -> B = L, Change = shrunk
        ;   ( Lean == (>) -> Side = (>), min_assoc(R, Heir, Its) ; Side = (<), max_assoc(L, Heir, Its) ),
            '$delete_in'(Side, t(Heir, Its, Lean, L, R), Heir, _, B, Change)
        )
    ).
'$delete_in'(Side, A, K, V, B, Change) :-
    '$sided'(Side, Key, Value, Lean, Near, Far, A),
    '$delete'(Near, K, V, NewNear, Below),
    '$sided'(Side, Key, Value, Lean, NewNear, Far, Own),
    ( Below == same -> B = Own, Change = same ; '$opposite'(Side, Other), '$tilt'(Other, Own, B), ( arg(3, B, -) -> Change = shrunk ; Change = same ) ).

% One side has become deeper by one, against the other.
'$tilt'(Side, A, B) :-
    '$sided'(Side, K, V, Lean, Near, Far, A),
    (   Lean == (-) -> '$sided'(Side, K, V, Side, Near, Far, B)
    ;   Lean \== Side -> '$sided'(Side, K, V, -, Near, Far, B)
    ;   '$sided'(Side, NearK, NearV, NearLean, Outer, Inner, Near), '$opposite'(Side, Other),
        (   NearLean \== Other
        ->  ( NearLean == Side -> Top = (-), Low = (-) ; Top = Other, Low = Side ),
            '$sided'(Side, K, V, Low, Inner, Far, Lowered), '$sided'(Side, NearK, NearV, Top, Outer, Lowered, B)
        ;   '$sided'(Side, InnerK, InnerV, InnerLean, InnerNear, InnerFar, Inner),
            ( InnerLean == Other -> NewNearLean = Side ; NewNearLean = (-) ),
            ( InnerLean == Side -> NewFarLean = Other ; NewFarLean = (-) ),
            '$sided'(Side, NearK, NearV, NewNearLean, Outer, InnerNear, NewNear),
            '$sided'(Side, K, V, NewFarLean, InnerFar, Far, NewFar),
            '$sided'(Side, InnerK, InnerV, -, NewNear, NewFar, B)
        )
    ).
