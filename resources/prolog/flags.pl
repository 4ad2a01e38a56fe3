% Flags and operators.

current_prolog_flag(Flag, Value) :-
    ( var(Flag) -> '$flags'(All), member(flag(Flag, Text, _), All) ; '$known_flag'(Flag, Text, _) ),
    (   Flag == occurs_check -> ( unifiable(X, f(X), _) -> Value = false ; Value = true )
    ;   nb_current('$prolog_flag'(Flag), Own) -> Value = Own
    ;   '$parse'(Text, Value, _)
    ).
set_prolog_flag(Flag, Value) :-
    '$known_flag'(Flag, _, Setting),
    ( var(Value) -> '$expected'(atom, Value) ; true ),
    (   ( Setting == free ; Setting == honoured, atom(Value), '$honour'(Flag, Value) ; current_prolog_flag(Flag, Value) )
    ->  nb_setval('$prolog_flag'(Flag), Value)
    ;   term_to_atom(Value, Text), '$refuse'(['Konnex cannot set the flag ', Flag, ' to ', Text])
    ).
'$known_flag'(Flag, Text, Setting) :-
    (   \+ atom(Flag) -> '$expected'(atom, Flag)
    ;   '$flags'(All), memberchk(flag(Flag, Text, Setting), All) -> true
    ;   '$refuse'(['Konnex does not have the flag ', Flag])
    ).

op(Priority, Type, Names) :-
    '$integer'(Priority), ( between(0, 1200, Priority) -> true ; '$out_of'(operator_priority, Priority) ),
    ( atom(Type) -> '$operator_type'(Type) ; '$expected'(atom, Type) ),
    ( atom(Names) -> List = [Names] ; '$list'(Names), List = Names ),
    maplist(@('$operator'(Priority, Type)), List).
'$operator_type'(Type) :- ( memberchk(Type, [xfx, xfy, yfx, fx, fy, xf, yf]) -> true ; '$out_of'(operator_specifier, Type) ).
'$operator'(Priority, Type, Name) :-
    (   \+ atom(Name) -> '$expected'(atom, Name)
    ;   '$op'(Priority, Type, Name) -> true
    ;   Name == ',' -> '$raise'(permission_error(modify, operator, Name))
    ;   '$raise'(permission_error(create, operator, Name))
    ).
current_op(Priority, Type, Name) :-
    '$integer_or_open'(Priority), ( var(Priority) -> true ; between(0, 1200, Priority) -> true ; '$out_of'(operator_priority, Priority) ),
    ( var(Type) -> true ; '$operator_type'(Type) ),
    ( var(Name) -> true ; atom(Name) -> true ; '$expected'(atom, Name) ),
    '$operators'(All), member(op(Priority, Type, Name), All).

current_char_conversion(Char, Char) :- char_code(Char, _).
