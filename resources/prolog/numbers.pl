% Counting, chance and clocks.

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
succ(X, Y) :- ( var(X) -> '$natural'(Y), Y > 0, X is Y - 1 ; '$natural'(X), ( var(Y) -> true ; '$natural'(Y) ), Y is X + 1 ).
plus(X, Y, Z) :- ( var(Z) -> Z is X + Y ; var(Y) -> Y is Z - X ; X is Z - Y ).
divmod(X, Y, Quotient, Remainder) :- Quotient is X div Y, Remainder is X mod Y.

set_random(Option) :- ( Option = seed(Seed) -> ( integer(Seed) -> Own is Seed mod 2 ** 59, '$seed'(Own) ; true ) ; '$out_of'(random_option, Option) ).
random(X) :- X is random_float.
random(Low, High, X) :- ( integer(Low), integer(High) -> Low < High, X is Low + random(High - Low) ; X is Low + (High - Low) * random_float ).
random_between(Low, High, X) :- '$integer'(Low), '$integer'(High), Low =< High, X is Low + random(High - Low + 1).
random_member(X, List) :- '$list'(List), random_select(X, List, _).
random_select(X, List, Rest) :-
    ( is_list(List) -> length(List, N), N > 0 ; '$list'(Rest), length([_|Rest], N) ), I is random(N), nth0(I, List, X, Rest).
random_permutation(Xs, Ys) :- ( is_list(Xs) -> '$shuffled'(Xs, Ys) ; '$list'(Ys), '$shuffled'(Ys, Xs) ).
'$shuffled'(Xs, Ys) :- map_list_to_pairs(@('$random_key'), Xs, Pairs), keysort(Pairs, Sorted), pairs_values(Sorted, Ys).
'$random_key'(_, Key) :- Key is random_float.
randseq(K, N, List) :- ( K =:= 0 -> List = [] ; numlist(1, N, All), '$shuffled'(All, Shuffled), length(List, K), append(List, _, Shuffled) ).
randset(K, N, Set) :- randseq(K, N, List), sort(List, Set).
maybe :- maybe(0.5).
maybe(P) :- random_float < P.
maybe(K, N) :- random(N) < K.

% A run must repeat exactly, so that it can be stepped through and saved.
'$seconds'(Seconds) :-
    '$note'('The clock has counted calls, ten million to a second, so that the run repeats.'), '$calls'(Calls), Seconds is Calls / 1.0e7.
get_time(Seconds) :- '$seconds'(Seconds).
statistics(Key, Value) :-
    (   Key == inferences -> '$calls'(Value)
    ;   memberchk(Key, [cputime, process_cputime]) -> '$seconds'(Value)
    ;   memberchk(Key, [runtime, walltime]) -> '$seconds'(S), Now is truncate(1000 * S), flag('$clock'(Key), Last, Now), Since is Now - Last, Value = [Now, Since]
    ;   '$refuse'(['statistics/2 knows only inferences, cputime, runtime and walltime'])
    ).
time(G) :- '$calls'(Before), ( call(G) *-> @('$report_calls'(Before)) ; @('$report_calls'(Before)), fail ).
'$report_calls'(Before) :- '$calls'(Now), Calls is Now - Before, format(user_error, '~N% ~D calls~n', [Calls]).
sleep(Seconds) :- _ is Seconds.
