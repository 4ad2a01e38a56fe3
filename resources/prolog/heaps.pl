% Priority queues, as the pairing heaps of Fredman, Sedgewick, Sleator and Tarjan (1986).

empty_heap(heap(nil, 0)).
singleton_heap(heap(t(X, P, []), 1), P, X).
heap_size(heap(_, N), N).
min_of_heap(heap(t(X, P, _), _), P, X).
add_to_heap(Heap, P, X, Bigger) :- singleton_heap(One, P, X), merge_heaps(Heap, One, Bigger).
merge_heaps(heap(A, M), heap(B, N), heap(Both, Size)) :- '$meld'(A, B, Both), Size is M + N.
get_from_heap(heap(t(X, P, Below), N), P, X, heap(Rest, M)) :- '$pair_up'(Below, Rest), M is N - 1.
list_to_heap(Pairs, Heap) :- foldl(@('$add_pair'), Pairs, heap(nil, 0), Heap).
'$add_pair'(P-X, Heap, Bigger) :- add_to_heap(Heap, P, X, Bigger).
heap_to_list(Heap, Pairs) :- ( get_from_heap(Heap, P, X, Rest) -> Pairs = [P-X|More], heap_to_list(Rest, More) ; Pairs = [] ).

'$meld'(A, B, Both) :-
    (   A == nil -> Both = B
    ;   B == nil -> Both = A
    ;   A = t(X, P, BelowA), B = t(Y, Q, BelowB), ( P @< Q -> Both = t(X, P, [B|BelowA]) ; Both = t(Y, Q, [A|BelowB]) )
    ).
'$pair_up'([], nil).
'$pair_up'([A|Trees], All) :- ( Trees = [B|Rest] -> '$meld'(A, B, Pair), '$pair_up'(Rest, Others), '$meld'(Pair, Others, All) ; All = A ).
