% The clauses of a program, its loading, and its global variables.

'$consult' :- ( '$load_next'(Next) -> '$load'(Next), '$consult' ; true ).
'$load'(directive(G)) :-
    \+ \+ ( '$guarded'(G, Ball) -> ( var(Ball) -> true ; Ball == '$halted' -> halt ; '$directive_raised'(Ball) ) ; '$directive_failed' ).
'$load'(repeated(G)) :- \+ \+ ignore(@('$guarded'(G, _))).
'$load'(earlier(Text, Answers)) :- '$load'(repeated(@('$asked'(Text, Answers)))).
'$asked'(Text, Answers) :- '$parse'(Text, G, _), call_nth(G, Answers).

assert(Clause) :- assertz(Clause).
retract(Qualified) :-
    '$unqualified'(Qualified, Clause),
    ( nonvar(Clause), Clause = (Head :- B) -> '$unqualified'(Head, H) ; H = Clause, B = true ),
    \+ '$standing'(H, undefined), '$dynamic'(H), '$retract'(H, B, _).
retractall(Head) :- '$unqualified'(Head, H), '$dynamic'(H), ( '$retract'(H, _, _), fail ; true ).
clause(Head, B) :-
    '$unqualified'(Head, H),
    (   '$standing'(H, library)
    ->  functor(H, Name, Arity), '$raise'(permission_error(access, private_procedure, Name/Arity))
    ;   '$clause'(H, B, _)
    ).
abolish(Name, Arity) :- abolish(Name/Arity).
abolish(Indicator) :- '$head_of'(Indicator, H), ( '$standing'(H, undefined) -> true ; '$make_dynamic'(H), retractall(H) ).

'$head_of'(Qualified, H) :-
    '$unqualified'(Qualified, Indicator),
    (   nonvar(Indicator), ( Indicator = Name/Own, More = 0 ; Indicator = Name//Own, More = 2 )
    ->  ( atom(Name) -> true ; '$expected'(atom, Name) ), '$integer'(Own),
        ( Own < 0 -> '$out_of'(not_less_than_zero, Own) ; Arity is Own + More, functor(H, Name, Arity) )
    ;   '$expected'(predicate_indicator, Indicator)
    ).
'$each_head'(Indicators, H) :-
    (   var(Indicators) -> '$head_of'(Indicators, H)
    ;   Indicators = (A, B) -> ( '$each_head'(A, H) ; '$each_head'(B, H) )
    ;   is_list(Indicators) -> member(One, Indicators), '$each_head'(One, H)
    ;   '$head_of'(Indicators, H)
    ).
dynamic(Indicators) :- \+ ( '$each_head'(Indicators, H), \+ '$make_dynamic'(H) ).
discontiguous(Indicators) :- \+ ( '$each_head'(Indicators, _), fail ).
multifile(Indicators) :- discontiguous(Indicators).
initialization(G) :- ignore(G).
style_check(_).
use_module(File) :- ( subsumes_term(library(_), File) -> File = library(Name), '$import'(Name) ; consult(File) ).
use_module(File, _) :- use_module(File).
ensure_loaded(File) :- use_module(File).

current_predicate(Qualified) :-
    ( nonvar(Qualified), Qualified = user:Indicator -> true ; Indicator = Qualified ),
    (   Indicator = Name/Arity, ( var(Name) ; atom(Name) ), ( var(Arity) ; integer(Arity) )
    ->  '$predicates'(All), member(Name/Arity-_, All)
    ;   '$expected'(predicate_indicator, Indicator)
    ).
current_predicate(Name, H) :- ( nonvar(H) -> functor(H, Name, Arity) ; true ), current_predicate(Name/Arity), functor(H, Name, Arity).

predicate_property(Head, Property) :-
    '$unqualified'(Head, H),
    ( var(H) -> current_predicate(_, H) ; true ),
    (   nonvar(Property), memberchk(Property, [defined, visible, built_in, dynamic, static, tabled, number_of_clauses(_)])
    ->  '$standing'(H, Standing), Standing \== undefined, '$has_property'(Property, Standing, H)
    ;   '$refuse'(['predicate_property/2 knows only defined, visible, built_in, dynamic, static, tabled and number_of_clauses'])
    ).
'$has_property'(defined, _, _).
'$has_property'(visible, _, _).
'$has_property'(built_in, library, _).
'$has_property'(dynamic, _, H) :- functor(H, Name, Arity), '$predicates'(All), memberchk(Name/Arity-(dynamic), All).
'$has_property'(static, Standing, H) :- \+ '$has_property'(dynamic, Standing, H).
'$has_property'(tabled, tabled, _).
'$has_property'(number_of_clauses(N), Standing, H) :-
    Standing \== library, functor(H, Name, Arity), functor(Any, Name, Arity), aggregate_all(count, @('$clause'(Any, _, _)), N).

nb_setval(Key, Value) :- '$storable'(Value), nb_delete(Key), assertz('$global'(Key, Value)).
nb_getval(Key, Value) :- ( nb_current(Key, Own) -> Value = Own ; '$raise'(existence_error(variable, Key)) ).
nb_current(Key, Value) :- '$clause'('$global'(Key, Value), _, _).
nb_delete(Key) :- retractall('$global'(Key, _)).
get_flag(Key, Value) :- ( nb_current('$flag'(Key), Own) -> Value = Own ; Value = 0 ).
set_flag(Key, Value) :- nb_setval('$flag'(Key), Value).
flag(Key, Old, New) :- get_flag(Key, Old), ( atom(New) -> Value = New ; Value is New ), set_flag(Key, Value).
gensym(Stem, Atom) :- flag(gensym(Stem), N, N + 1), Next is N + 1, atom_concat(Stem, Next, Atom).
reset_gensym(Stem) :- set_flag(gensym(Stem), 0).
reset_gensym :- nb_delete('$flag'(gensym(_))).

recorda(Key, Term) :- recorda(Key, Term, _).
recordz(Key, Term) :- recordz(Key, Term, _).
recorded(Key, Term) :- recorded(Key, Term, _).
recorda(Key, Term, Reference) :- '$storable'(Term), '$new_record'(Key, Own, Reference), asserta('$record'(Own, Term, Reference)).
recordz(Key, Term, Reference) :- '$storable'(Term), '$new_record'(Key, Own, Reference), assertz('$record'(Own, Term, Reference)).
recorded(Key, Term, Reference) :- ( var(Key) -> Own = Key ; '$key'(Key, Own) ), '$clause'('$record'(Own, Term, Reference), _, _).
erase(Reference) :- ( ground(Reference), retract('$record'(_, _, Reference)) -> true ; '$expected'(db_reference, Reference) ).
'$new_record'(Key, Own, '$record'(N)) :- '$key'(Key, Own), flag('$records', N, N + 1).
'$key'(Key, Own) :- functor(Key, Name, Arity), functor(Own, Name, Arity).
