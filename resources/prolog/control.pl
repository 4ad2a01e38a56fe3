% Control and exceptions.
%
% In all these files a clause starts a line with the name of its predicate, and its other lines are indented. A name
% that starts with $ is private. A goal that is passed to call/N is looked up in the program first, unless it is
% written @(Goal).

% The compiler puts these in line. The clauses are for call/N.
true.
! .
fail :- fail.
false :- fail.
=(X, Y) :- X = Y.
is(X, Y) :- X is Y.
<(X, Y) :- X < Y.
>(X, Y) :- X > Y.
=<(X, Y) :- X =< Y.
>=(X, Y) :- X >= Y.
=:=(X, Y) :- X =:= Y.
=\=(X, Y) :- X =\= Y.
\+(G) :- '$negation'(G).
','(A, B) :- '$control'((A, B)).
;(A, B) :- '$control'((A ; B)).
'|'(A, B) :- '$control'((A ; B)).
->(A, B) :- '$control'((A -> B)).
*->(A, B) :- '$control'((A *-> B)).
:(Module, G) :- call(Module:G).

'$control'(G) :- ( '$body'(G, Body) -> '$level'(L), '$call'(Body, L) ; '$expected'(callable, G) ).

% A goal that is still a variable is a call, whatever it is bound to later.
'$body'(G, call(G)) :- var(G), !.
'$body'((A, B), (X, Y)) :- !, '$body'(A, X), '$body'(B, Y).
'$body'((A ; B), (X ; Y)) :- !, '$body'(A, X), '$body'(B, Y).
'$body'('|'(A, B), (X ; Y)) :- !, '$body'(A, X), '$body'(B, Y).
'$body'((A -> B), (X -> Y)) :- !, '$body'(A, X), '$body'(B, Y).
'$body'((A *-> B), (X *-> Y)) :- !, '$body'(A, X), '$body'(B, Y).
'$body'(G, G) :- callable(G).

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

% Each solution of C with true, or else false. The counter remembers across backtracking whether there was one.
'$soft'(C, Held) :- '$counter'(Counter), ( call(C), '$count'(Counter, _), Held = true ; '$count'(Counter, 1), Held = false ).

'$call_each'([]).
'$call_each'([G|Gs]) :- call(G), '$call_each'(Gs).

not(G) :- '$negation'(G).
once(G) :- call(G), !.
ignore(G) :- ( call(G) -> true ; true ).
forall(C, A) :- \+ ( call(C), \+ call(A) ).
apply(G, Arguments) :- Call =.. [call, G|Arguments], call(Call).
^(_, G) :- call(G).
repeat.
repeat :- repeat.
halt :- throw('$halted').
halt(Status) :- '$integer'(Status), halt.
abort :- halt.

% A throw cuts back to the first clause's level and fails into the second.
catch(G, _, _) :- '$level'(L), call(G), '$leave_catch'(L).
catch(_, Catcher, Recovery) :-
    '$ball'(Ball),
    ( \+ '$ends_the_run'(Ball), Ball = Catcher -> '$caught'(Ball), call(Recovery) ; throw(Ball) ).
catch_with_backtrace(G, Catcher, Recovery) :- catch(G, Catcher, Recovery).
'$ends_the_run'('$halted').
'$ends_the_run'('$refused'(_)).

% SWI-Prolog may have a predicate that Konnex has not, so the user is told.
'$caught'(Ball) :-
    (   subsumes_term(error(existence_error(procedure, _), _), Ball)
    ->  '$explain'(Ball, Why), atomic_list_concat(['A catch has hidden that ', Why, '.'], Note), '$note'(Note)
    ;   true
    ).

% Ball stays a variable unless G throws one.
'$guarded'(G, _) :- '$level'(L), call(G), '$leave_catch'(L).
'$guarded'(_, Ball) :- '$ball'(Ball).
'$rethrow'(Ball) :- ( var(Ball) -> true ; throw(Ball) ).

call_cleanup(G, Cleanup) :- setup_call_cleanup(true, G, Cleanup).
setup_call_cleanup(Setup, G, Cleanup) :-
    once(Setup),
    (   '$level'(Before), '$guarded'(G, Ball), '$level'(After), !,
        (   nonvar(Ball) -> '$guarded'(@(ignore(Cleanup)), _), throw(Ball)
        ;   After =:= Before -> ignore(Cleanup)
        ;   '$refuse'(['Konnex cleans up only after a goal that leaves no choice'])
        )
    ;   ignore(Cleanup), fail
    ).

phrase(Phrase, Words) :- phrase(Phrase, Words, []).
phrase(Phrase, Words, Rest) :- '$phrase_goal'(Phrase, Words, Rest, Goal), call(Goal).
'$phrase_goal'(Phrase, Words, Rest, Goal) :-
    ( var(Phrase) -> '$expected'(callable, Phrase) ; true ),
    '$words'(Words), '$words'(Rest),
    '$translate'(Phrase, phrase(Phrase, Words, Rest, Goal)).
'$words'(Words) :- ( nonvar(Words), Words \= [], Words \= [_|_] -> '$expected'(list, Words) ; true ).
call_dcg(Phrase, From, To) :- '$translate'(Phrase, phrase(Phrase, From, To, Goal)), call(Goal).
expand_term(Term, Expanded) :- ( nonvar(Term), Term = (_ --> _) -> dcg_translate_rule(Term, Expanded) ; Expanded = Term ).
dcg_translate_rule((Left --> Right), (Head :- Body)) :-
    '$translate'(Left, phrase(Left, From, To, Head)), '$translate'(Right, phrase(Right, From, To, Body)).

% A lambda is copied for each call, apart from the variables before a slash.
>>(P, G) :- '$lambda'(P, G, []).
>>(P, G, A) :- '$lambda'(P, G, [A]).
>>(P, G, A, B) :- '$lambda'(P, G, [A, B]).
>>(P, G, A, B, C) :- '$lambda'(P, G, [A, B, C]).
>>(P, G, A, B, C, D) :- '$lambda'(P, G, [A, B, C, D]).
>>(P, G, A, B, C, D, E) :- '$lambda'(P, G, [A, B, C, D, E]).
>>(P, G, A, B, C, D, E, F) :- '$lambda'(P, G, [A, B, C, D, E, F]).
'$lambda'(Head, Body, Arguments) :-
    ( nonvar(Head), Head = Free/Own -> true ; Own = Head ),
    copy_term_nat(Free/Own-Body, Free/Parameters-Goal),
    ( append(Parameters, Extra, Arguments) -> true ; length(Own, N), length(Arguments, M), N > M, '$raise'(domain_error(lambda_parameters, Head)) ),
    apply(Goal, Extra).

abolish_all_tables :- ( '$forget_tables' -> true ; '$raise'(permission_error(abolish, incomplete_table, all)) ).
'$tabled'(G) :-
    ( '$has_waits', '$waiting'(G, [_|_]) -> '$raise'(type_error(free_of_attvar, G)) ; true ),
    '$table'(G, Table, Due),
    ( Due =:= 1 -> '$guarded'(@('$rounds'(G, Table)), Ball), ( var(Ball) -> true ; '$abandon_table', throw(Ball) ) ; true ),
    '$lemmas'(Table, 0, G).
'$rounds'(G, Table) :-
    (   '$call_clauses'(G), ( '$has_waits', '$waiting'(G, [_|_]) -> '$raise'(type_error(free_of_attvar, G)) ; '$add_lemma'(Table, G) ), fail
    ;   '$another_round'(Table) -> '$rounds'(G, Table)
    ;   true
    ).
'$lemmas'(Table, I, G) :- '$lemma'(Table, I, Lemma), ( G = Lemma ; J is I + 1, '$lemmas'(Table, J, G) ).

% A failure shows nothing if it has used a table that may yet get more answers.
'$negation'(G) :- '$early_reads'(N), \+ call(G), ( '$early_reads'(N) -> true ; throw(error(circular_negation(G), _)) ).

% The primitives of arrow notation. One that is not ready ends the search with no verdict.
'$primitive'(A) :- ( '$is_ready'(A) -> '$rows'(A, 0) ; throw(unready) ).
'$rows'(A, I) :- '$row'(A, I, Row), J is I + 1, ( '$row'(A, J, _) -> ( A = Row ; '$rows'(A, J) ) ; A = Row ).
