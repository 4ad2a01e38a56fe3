% The kinds of characters.

char_type(Char, Type) :- '$typed'(char, Char, Type).
code_type(Code, Type) :- '$typed'(code, Code, Type).

'$typed'(Form, Char, Type) :-
    (   var(Type) -> '$refuse'(['Konnex does not list the types of a character: give char_type/2 one'])
    ;   Type =.. [Case, Other], memberchk(Case, [upper, lower, to_lower, to_upper])
    ->  '$known_code'(Char, C), '$known_code'(Other, O), '$case'(Case, C, O), '$in_form'(Form, C, Char), '$in_form'(Form, O, Other)
    ;   '$known_code'(Char, C), ( var(C) -> '$any_code'(Type, C) ; true ), '$char_type'(Type, C), '$in_form'(Form, C, Char)
    ).
'$known_code'(Char, C) :- ( var(Char) -> true ; integer(Char) -> C = Char ; '$codes'(Char, [Own]) -> C = Own ; '$expected'(character, Char) ).
'$in_form'(Form, C, Char) :- ( nonvar(Char) -> true ; Form == code -> Char = C ; '$atom'([C], Char) ).
'$any_code'(Type, C) :-
    (   memberchk(Type, [alnum, alpha, csym, csymf, graph, print, upper, lower, punct, space]) -> ( between(0, 0xD7FF, C) ; between(0xE000, 0x10FFFF, C) )
    ;   between(0, 127, C)
    ).

'$case'(Case, C, O) :- var(C), var(O), !, '$any_code'(alpha, C), '$case'(Case, C, O).
'$case'(upper, C, O) :- ( var(C) -> '$capital'(O, C) ; '$small'(C, O) ), C =\= O.
'$case'(lower, C, O) :- ( var(C) -> '$small'(O, C) ; '$capital'(C, O) ), C =\= O.
'$case'(to_lower, C, O) :- ( var(O) -> '$capital'(C, O) ; '$small'(O, C) ).
'$case'(to_upper, C, O) :- ( var(O) -> '$small'(C, O) ; '$capital'(O, C) ).
'$small'(C, Small) :- ( C < 0 -> Small = C ; downcase_atom([C], A), '$codes'(A, [Small]) ).
'$capital'(C, Capital) :- ( C < 0 -> Capital = C ; upcase_atom([C], A), '$codes'(A, [Capital]) ).

'$char_type'(digit, C) :- !, C >= 0'0, C =< 0'9.
'$char_type'(digit(Weight), C) :- !, '$char_type'(digit, C), Weight is C - 0'0.
'$char_type'(xdigit(Weight), C) :- !, ( '$char_type'(digit, C) -> Weight is C - 0'0 ; Own is (C \/ 32) - 0'a + 10, Own >= 10, Own =< 15, Weight = Own ).
'$char_type'(alnum, C) :- !, ( '$char_type'(alpha, C) -> true ; '$char_type'(digit, C) ).
'$char_type'(alpha, C) :- !, C >= 0, '$is_letter'(C).
'$char_type'(csym, C) :- !, ( C =:= 0'_ -> true ; '$char_type'(alnum, C) ).
'$char_type'(csymf, C) :- !, ( C =:= 0'_ -> true ; '$char_type'(alpha, C) ).
'$char_type'(upper, C) :- !, '$case'(upper, C, _).
'$char_type'(lower, C) :- !, '$case'(lower, C, _).
'$char_type'(space, C) :- !, ( C =:= 32 -> true ; C >= 9, C =< 13 ).
'$char_type'(white, C) :- !, memberchk(C, ` \t`).
'$char_type'(ascii, C) :- !, C >= 0, C < 128.
'$char_type'(cntrl, C) :- !, C >= 0, \+ '$char_type'(print, C).
'$char_type'(print, C) :- !, C >= 32, ( C < 127 -> true ; C >= 160 ).
'$char_type'(graph, C) :- !, C > 32, '$char_type'(print, C).
'$char_type'(punct, C) :- !, '$char_type'(graph, C), \+ '$char_type'(alnum, C).
'$char_type'(end_of_file, C) :- !, C =:= -1.
'$char_type'(end_of_line, C) :- !, memberchk(C, `\n\r`).
'$char_type'(newline, C) :- !, C =:= 10.
'$char_type'(period, C) :- !, memberchk(C, `.!?`).
'$char_type'(quote, C) :- !, memberchk(C, `'"\``).
'$char_type'(Other, _) :- term_to_atom(Other, Name), '$refuse'(['Konnex does not have the character type ', Name]).
