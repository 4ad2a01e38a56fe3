% Control, exceptions, all solutions and the database. A name that starts with $ is private to the library.
% A goal that is passed to call/N is looked up in the program first, so the library never passes its own.

% The compiler puts these in line. The clauses are for call/N.
true.
! .
fail :- fail.
false :- fail.
X = Y :- X = Y.
X is Y :- X is Y.
X < Y :- X < Y.
X > Y :- X > Y.
X =< Y :- X =< Y.
X >= Y :- X >= Y.
X =:= Y :- X =:= Y.
X =\= Y :- X =\= Y.
\+ G :- '$negation'(G).
(A, B) :- '$body'((A, B), G), '$level'(L), '$call'(G, L).
(A ; B) :- '$body'((A ; B), G), '$level'(L), '$call'(G, L).
(A -> B) :- '$body'((A -> B), G), '$level'(L), '$call'(G, L).
(A *-> B) :- '$body'((A *-> B), G), '$level'(L), '$call'(G, L).

% A goal that is still a variable is a call, whatever it is bound to later.
'$body'(G, call(G)) :- var(G), !.
'$body'((A, B), (X, Y)) :- !, '$body'(A, X), '$body'(B, Y).
'$body'((A ; B), (X ; Y)) :- !, '$body'(A, X), '$body'(B, Y).
'$body'((A -> B), (A -> Y)) :- !, '$body'(B, Y).
'$body'((A *-> B), (A *-> Y)) :- !, '$body'(B, Y).
'$body'(G, G).

% '$call'(Goal, Level): a cut in Goal goes back to Level.
'$call'(G, _) :- var(G), !, call(G).
'$call'((A, B), L) :- !, '$call'(A, L), '$call'(B, L).
'$call'(!, L) :- !, '$cut'(L).
'$call'((A ; B), L) :- !, '$either'(A, B, L).
'$call'((C -> T), L) :- !, ( call(C) -> '$call'(T, L) ).
'$call'((C *-> T), L) :- !, call(C), '$call'(T, L).
'$call'(G, _) :- call(G).

'$either'(A, E, L) :- nonvar(A), A = (C -> T), !, ( call(C) -> '$call'(T, L) ; '$call'(E, L) ).
'$either'(A, E, L) :- nonvar(A), A = (C *-> T), !, '$soft'(C, Held), ( Held == true -> '$call'(T, L) ; '$call'(E, L) ).
'$either'(A, B, L) :- ( '$call'(A, L) ; '$call'(B, L) ).

% Each solution of C with true, or else false. The bag remembers across backtracking whether there was one.
'$soft'(C, Held) :-
    '$open_bag'(Bag),
    (   call(C), '$bag'(Bag, true), Held = true
    ;   '$close_bag'(Bag, [], []), Held = false
    ).

not(G) :- '$negation'(G).
once(G) :- call(G), !.
ignore(G) :- ( call(G) -> true ; true ).
forall(C, A) :- \+ ( call(C), \+ call(A) ).
_ ^ G :- call(G).
repeat.
repeat :- repeat.
halt :- '$halt'.
halt(_) :- '$halt'.
X \= Y :- \+ X = Y.
X \=@= Y :- \+ X =@= Y.
dif(X, Y) :- X \== Y, ( X = Y -> '$raise'(instantiation_error) ; true ).

% A throw cuts back to the first clause's level and fails into the second.
catch(G, _, _) :- '$level'(L), call(G), '$leave_catch'(L).
catch(_, Catcher, Recovery) :- '$ball'(Ball), ( Ball = Catcher -> call(Recovery) ; throw(Ball) ).

'$raise'(Error) :- throw(error(Error, _)).
'$expected'(Type, X) :- ( var(X) -> '$raise'(instantiation_error) ; '$raise'(type_error(Type, X)) ).
'$integer'(X) :- ( integer(X) -> true ; '$expected'(integer, X) ).

findall(T, G, List) :- findall(T, G, List, []).
findall(T, G, List, Tail) :- '$open_bag'(Bag), ( call(G), '$bag'(Bag, T), fail ; '$close_bag'(Bag, List, Tail) ).

bagof(T, Quantified, List) :-
    '$strip'(Quantified, G, T, Bound),
    term_variables(Bound, Hidden),
    term_variables(Hidden-G, All),
    append(Hidden, Free, All), !,
    findall(Free-T, G, Pairs),
    '$share_variants'(Pairs, _),
    keysort(Pairs, Sorted),
    '$groups'(Sorted, Groups),
    member(Free-List, Groups).
setof(T, G, Set) :- bagof(T, G, List), sort(List, Set).

'$strip'(G, G, Bound, Bound) :- var(G), !.
'$strip'(V ^ Inner, G, Bound0, Bound) :- !, '$strip'(Inner, G, V-Bound0, Bound).
'$strip'(G, G, Bound, Bound).

% Keys that are variants get the same variables, and so become identical.
'$share_variants'([], _).
'$share_variants'([Key-_|Pairs], Shared) :- term_variables(Key, Vs), append(Vs, _, Shared), !, '$share_variants'(Pairs, Shared).

'$groups'([], []).
'$groups'([K-V|Pairs], [K-[V|Vs]|Groups]) :- '$same_key'(Pairs, K, Vs, Rest), '$groups'(Rest, Groups).
'$same_key'([K1-V|Pairs], K, [V|Vs], Rest) :- K1 == K, !, '$same_key'(Pairs, K, Vs, Rest).
'$same_key'(Rest, _, [], Rest).

aggregate_all(count, G, N) :- !, findall(x, G, Xs), length(Xs, N).
aggregate_all(sum(E), G, Sum) :- !, findall(E, G, Es), sum_list(Es, Sum).
aggregate_all(max(E), G, Max) :- !, findall(E, G, Es), max_list(Es, Max).
aggregate_all(min(E), G, Min) :- !, findall(E, G, Es), min_list(Es, Min).
aggregate_all(max(E, W), G, max(Max, Best)) :- !, findall(V-W, ( call(G), V is E ), Pairs), sort(1, @>=, Pairs, [Max-Best|_]).
aggregate_all(min(E, W), G, min(Min, Best)) :- !, findall(V-W, ( call(G), V is E ), Pairs), keysort(Pairs, [Min-Best|_]).
aggregate_all(bag(T), G, List) :- !, findall(T, G, List).
aggregate_all(set(T), G, Set) :- !, findall(T, G, List), sort(List, Set).
aggregate_all(Other, _, _) :- '$raise'(domain_error(aggregate, Other)).

assert(Clause) :- assertz(Clause).
retract(Clause) :-
    ( nonvar(Clause), Clause = (H :- B) -> true ; H = Clause, B = true ),
    \+ '$standing'(H, undefined), '$dynamic'(H), '$retract'(H, B, _).
retractall(H) :- '$dynamic'(H), ( '$retract'(H, _, _), fail ; true ).
clause(H, B) :-
    (   '$standing'(H, library)
    ->  functor(H, Name, Arity), '$raise'(permission_error(access, private_procedure, Name/Arity))
    ;   '$clause'(H, B, _)
    ).
dynamic(Name/Arity) :- !, functor(H, Name, Arity), '$dynamic'(H).
dynamic((A, B)) :- !, dynamic(A), dynamic(B).
dynamic(List) :- ( is_list(List) -> \+ ( member(P, List), \+ dynamic(P) ) ; '$expected'(predicate_indicator, List) ).
op(Priority, Type, Names) :- ( is_list(Names) -> ( member(N, Names), '$op'(Priority, Type, N), fail ; true ) ; '$op'(Priority, Type, Names) ).
current_op(Priority, Type, Name) :- '$operators'(All), member(op(Priority, Type, Name), All).
current_predicate(Name/Arity) :- '$predicates'(All), member(Name/Arity-_, All).
abolish(Name/Arity) :- functor(H, Name, Arity), retractall(H).

phrase(Phrase, Words) :- phrase(Phrase, Words, []).
phrase(Phrase, Words, Rest) :- '$phrase_goal'(Phrase, Words, Rest, Goal), call(Goal).
'$phrase_goal'(Phrase, Words, Rest, Goal) :-
    ( var(Phrase) -> '$expected'(callable, Phrase) ; true ),
    ( nonvar(Words), Words \= [], Words \= [_|_] -> '$expected'(list, Words) ; true ),
    '$translate'(Phrase, phrase(Phrase, Words, Rest, Goal)).

'$tabled'(G) :- '$table'(G, Table, Due), ( Due =:= 1 -> '$guarded_rounds'(G, Table) ; true ), '$lemmas'(Table, 0, G).
'$guarded_rounds'(G, Table) :- '$level'(L), '$rounds'(G, Table), '$leave_catch'(L).
'$guarded_rounds'(_, _) :- '$ball'(Ball), '$abandon_table', throw(Ball).
'$rounds'(G, Table) :-
    (   '$call_clauses'(G), '$add_lemma'(Table, G), fail
    ;   '$another_round'(Table) -> '$rounds'(G, Table)
    ;   true
    ).
'$lemmas'(Table, I, G) :- '$lemma'(Table, I, Lemma), ( G = Lemma ; J is I + 1, '$lemmas'(Table, J, G) ).

% A failure shows nothing if it has used a table that may yet get more answers.
'$negation'(G) :- '$early_reads'(N), \+ call(G), ( '$early_reads'(N) -> true ; throw(error(circular_negation(G), _)) ).

% The primitives of arrow notation. One that is not ready ends the search with no verdict.
'$primitive'(A) :- ( '$is_ready'(A) -> '$rows'(A, 0) ; throw(unready) ).
'$rows'(A, I) :- '$row'(A, I, Row), J is I + 1, ( '$row'(A, J, _) -> ( A = Row ; '$rows'(A, J) ) ; A = Row ).
