% Writing clauses as a program has them.

listing :- '$predicates'(All), forall(@(member(Indicator-_, All)), @(listing(Indicator))).
listing(Qualified) :-
    '$unqualified'(Qualified, What),
    (   is_list(What) -> maplist(@(listing), What)
    ;   ( What = Name/Arity -> true ; What = Name//Own -> Arity is Own + 2 ; compound(What) -> functor(What, Name, Arity), H = What ; Name = What ),
        '$predicates'(All),
        ( \+ memberchk(Name/Arity-_, All) -> '$raise'(existence_error(procedure, What)) ; true ),
        \+ ( member(Name/Arity-Kind, All), functor(H, Name, Arity), '$list_predicate'(Kind, H), fail )
    ).
'$list_predicate'(Kind, H) :-
    ( Kind == (dynamic) -> functor(H, Name, Arity), format(':- dynamic ~q.~n~n', [Name/Arity]) ; true ),
    ( '$clause'(H, B, Number, Vs), '$names'(Number, Names), '$as_written'(Names, Vs), '$portray'((H :- B), Names), fail ; nl ).
'$as_written'([], _).
'$as_written'([Name|Names], Vs) :-
    ( Vs = [V|Rest] -> true ; Rest = [] ),
    ( var(V), Name \== '_', \+ sub_atom(Name, 0, _, _, '_S') -> V = '$VAR'(Name) ; true ),
    '$as_written'(Names, Rest).

portray_clause(Clause) :- copy_term_nat(Clause, Copy), '$portray'(Copy, []).
portray_clause(S, Clause) :- format(S, '~@', [@(portray_clause(Clause))]).
'$portray'(Clause, Taken) :-
    term_singletons(Clause, Singles), maplist(=('$VAR'('_')), Singles), term_variables(Clause, Vs), '$letter_variables'(Vs, 0, Taken),
    '$portray_sentence'(Clause), write('.'), nl.
'$letter_variables'([], _, _).
'$letter_variables'([V|Vs], I, Taken) :-
    format(atom(Name), '~q', ['$VAR'(I)]), J is I + 1,
    ( memberchk(Name, Taken) -> '$letter_variables'([V|Vs], J, Taken) ; V = '$VAR'(Name), '$letter_variables'(Vs, J, Taken) ).

'$portray_sentence'((H :- true)) :- !, '$portray_term'(H, 1199).
'$portray_sentence'((H :- B)) :- !, '$portray_term'(H, 1199), write(' :-'), '$line'(4), '$portray_goal'(B, 4).
'$portray_sentence'((H --> B)) :- !, '$portray_term'(H, 1199), write(' -->'), '$line'(4), '$portray_goal'(B, 4).
'$portray_sentence'((:- B)) :- !, write(':- '), '$portray_goal'(B, 3).
'$portray_sentence'(Fact) :- '$portray_term'(Fact, 1199).
'$portray_term'(T, Priority) :- '$output'(N), '$write'(N, T, style(true, false, true, next_argument, Priority, 0)).
'$line'(Column) :- nl, tab(Column).

'$portray_goal'((A, B), Column) :- !, '$portray_goal'(A, Column), write(','), '$line'(Column), '$portray_goal'(B, Column).
'$portray_goal'(G, Column) :- '$branches'(G, _, _, _), !, write('(   '), '$portray_branches'(G, Column), '$line'(Column), write(')').
'$portray_goal'(\+ G, Column) :- !, write('\\+ '), Inner is Column + 3, '$portray_operand'(G, Inner).
'$portray_goal'(G, Column) :-
    G =.. [Name|Arguments], memberchk(Name, [forall, findall, bagof, setof, aggregate_all, catch, once, ignore, not, call]),
    member(Argument, Arguments), ( Argument = (_, _) ; '$branches'(Argument, _, _, _) ), !,
    format('~q(', [Name]), atom_length(Name, Length), Inner is Column + Length + 1, '$portray_arguments'(Arguments, Inner), write(')').
'$portray_goal'(G, _) :- '$portray_term'(G, 999).

'$portray_operand'(G, Column) :-
    ( G = (_, _) -> write('( '), Inner is Column + 2, '$portray_goal'(G, Inner), '$line'(Column), write(')') ; '$portray_goal'(G, Column) ).
'$portray_arguments'([G|Gs], Column) :-
    '$portray_operand'(G, Column), ( Gs == [] -> true ; write(','), '$line'(Column), '$portray_arguments'(Gs, Column) ).
'$branches'((A ; B), A, ';   ', B).
'$branches'((A -> B), A, '->  ', B).
'$branches'((A *-> B), A, '*-> ', B).
'$portray_branches'(G, Column) :-
    Inner is Column + 4,
    (   G = (A ; B)
    ->  ( A = (_ ; _) -> '$portray_goal'(A, Inner) ; '$portray_branches'(A, Column) ), '$line'(Column), write(';   '), '$portray_branches'(B, Column)
    ;   '$branches'(G, A, Sign, B) -> '$portray_goal'(A, Inner), '$line'(Column), write(Sign), '$portray_goal'(B, Inner)
    ;   '$portray_goal'(G, Inner)
    ).
