% Atoms, strings and characters.

atom_codes(A, Codes) :- ( var(A) -> '$atom'(Codes, A) ; '$codes'(A, Own), '$same_text'(Codes, Own) ).
atom_chars(A, Chars) :- ( var(A) -> '$atom'(Chars, A) ; '$codes'(A, Codes), '$same_chars'(Chars, Codes) ).
'$same_text'(Text, Codes) :- ( '$is_text'(Text) -> '$codes'(Text, Codes) ; Text = Codes ).
'$same_chars'(Text, Codes) :- ( '$is_text'(Text) -> '$codes'(Text, Codes) ; '$chars'(Codes, Text) ).
'$is_text'(Text) :- ( string(Text) -> true ; is_list(Text), ground(Text) ).
'$chars'([], []).
'$chars'([Code|Codes], [Char|Chars]) :- '$atom'([Code], Char), '$chars'(Codes, Chars).
char_code(Char, Code) :- ( var(Char) -> '$atom'([Code], Char) ; '$codes'(Char, [Code]) ).
atom_length(A, N) :- '$codes'(A, Codes), length(Codes, N).
atom_number(A, N) :- ( var(A) -> '$atom'(N, A) ; '$codes'(A, [C|_]), \+ char_type(C, space), '$number'(A, N) ).
number_codes(N, Codes) :- ( ground(Codes) -> '$read_number'(Codes, N) ; '$codes'(N, Codes) ).
number_chars(N, Chars) :- ( ground(Chars) -> '$read_number'(Chars, N) ; '$codes'(N, Codes), '$chars'(Codes, Chars) ).
'$read_number'(Text, N) :- ( '$number'(Text, Read) -> N = Read ; '$raise'(syntax_error(illegal_number)) ).
name(A, Codes) :- ( nonvar(A) -> '$codes'(A, Codes) ; '$number'(Codes, N) -> A = N ; '$atom'(Codes, A) ).
term_to_atom(T, A) :- ( var(A) -> '$format'('~q', [T], A) ; '$parse'(A, T) ).

atom_concat(A, B, AB) :- '$concat'(A, B, AB, atom).
string_concat(A, B, AB) :- '$concat'(A, B, AB, string).
'$concat'(A, B, AB, Type) :-
    '$known_codes'(A, As), '$known_codes'(B, Bs),
    ( nonvar(A), nonvar(B) -> '$known_codes'(AB, Cs) ; '$codes'(AB, Cs) ),
    append(As, Bs, Cs),
    '$fill'(A, As, Type), '$fill'(B, Bs, Type), '$fill'(AB, Cs, Type).
'$known_codes'(Text, Codes) :- ( var(Text) -> true ; '$codes'(Text, Codes) ).
'$fill'(Text, Codes, Type) :- ( nonvar(Text) -> true ; Type == atom -> '$atom'(Codes, Text) ; '$string'(Codes, Text) ).

sub_atom(A, Before, Length, After, Sub) :- '$part'(A, Before, Length, After, Sub, atom).
sub_string(A, Before, Length, After, Sub) :- '$part'(A, Before, Length, After, Sub, string).
'$part'(A, Before, Length, After, Sub, Type) :-
    '$codes'(A, Codes), length(Codes, N), '$known_codes'(Sub, Subs),
    ( nonvar(Sub) -> length(Subs, Length) ; true ),
    ( var(Before), nonvar(Length), nonvar(After) -> Before is N - Length - After, Before >= 0 ; between(0, N, Before) ),
    Room is N - Before,
    ( var(Length), nonvar(After) -> Length is Room - After, Length >= 0 ; between(0, Room, Length) ),
    After is Room - Length,
    '$skip'(Before, Codes, Rest), length(Subs, Length), append(Subs, _, Rest), '$fill'(Sub, Subs, Type).

concat_atom(Parts, A) :- atomic_list_concat(Parts, A).
atomic_list_concat(Parts, A) :- atomic_list_concat(Parts, '', A).
atomic_list_concat(Parts, Separator, A) :-
    '$codes'(Separator, Gap),
    (   ground(Parts) -> '$join'(Parts, Gap, Codes), '$atom'(Codes, A)
    ;   Gap == [] -> '$raise'(instantiation_error)
    ;   '$codes'(A, Codes), '$split'(Codes, Gap, Parts)
    ).
'$join'([], _, []).
'$join'([Part|Parts], Gap, Codes) :-
    ( atomic(Part) -> '$codes'(Part, Own) ; '$expected'(text, Part) ),
    ( Parts == [] -> Codes = Own ; append(Own, Tail, Codes), append(Gap, Rest, Tail), '$join'(Parts, Gap, Rest) ).
'$split'(Codes, Gap, [Part|Parts]) :-
    (   append(Own, Tail, Codes), append(Gap, Rest, Tail) -> '$atom'(Own, Part), '$split'(Rest, Gap, Parts)
    ;   '$atom'(Codes, Part), Parts = []
    ).

atom_string(A, S) :- ( var(A) -> '$atom'(S, A) ; '$codes'(A, Codes), '$known_codes'(S, Codes), '$fill'(S, Codes, string) ).
string_to_atom(S, A) :- atom_string(A, S).
string_codes(S, Codes) :- ( var(S) -> '$string'(Codes, S) ; '$codes'(S, Own), '$same_text'(Codes, Own) ).
string_chars(S, Chars) :- ( var(S) -> '$string'(Chars, S) ; '$codes'(S, Codes), '$same_chars'(Chars, Codes) ).
string_length(S, N) :- atom_length(S, N).
number_string(N, S) :- ( var(S) -> '$string'(N, S) ; '$number'(S, N) ).
string_upper(S, Upper) :- upcase_atom(S, A), atom_string(A, Upper).
string_lower(S, Lower) :- downcase_atom(S, A), atom_string(A, Lower).
term_string(T, S) :- ( var(S) -> term_to_atom(T, A), atom_string(A, S) ; '$parse'(S, T) ).

split_string(S, Separators, Padding, Parts) :-
    '$codes'(S, Codes), '$codes'(Separators, Gaps), '$codes'(Padding, Pad), '$trim'(Codes, Pad, Whole), '$fields'(Whole, Gaps, Pad, Parts).
'$fields'(Padded, Gaps, Pad, [Part|Parts]) :-
    '$unpad'(Padded, Pad, Codes),
    (   append(Own, [Gap|Rest], Codes), memberchk(Gap, Gaps) -> '$trim'(Own, Pad, Field), '$string'(Field, Part), '$fields'(Rest, Gaps, Pad, Parts)
    ;   '$trim'(Codes, Pad, Field), '$string'(Field, Part), Parts = []
    ).
'$trim'(Codes, Pad, Trimmed) :- '$unpad'(Codes, Pad, Rest), reverse(Rest, Back), '$unpad'(Back, Pad, Core), reverse(Core, Trimmed).
'$unpad'(Codes, Pad, Rest) :- ( Codes = [C|Cs], memberchk(C, Pad) -> '$unpad'(Cs, Pad, Rest) ; Rest = Codes ).

code_type(Code, Type) :- char_type(Code, Type).
char_type(Char, Type) :- ( integer(Char) -> Code = Char ; '$codes'(Char, [Code]) ), '$char_type'(Type, Code).
'$char_type'(digit, C) :- !, C >= 0'0, C =< 0'9.
'$char_type'(digit(Weight), C) :- !, '$char_type'(digit, C), Weight is C - 0'0.
'$char_type'(alnum, C) :- !, ( '$is_letter'(C) -> true ; '$char_type'(digit, C) ).
'$char_type'(alpha, C) :- !, '$is_letter'(C).
'$char_type'(space, C) :- !, ( C =:= 32 -> true ; C >= 9, C =< 13 ).
'$char_type'(upper, C) :- !, downcase_atom([C], Small), \+ '$codes'(Small, [C]).
'$char_type'(lower, C) :- !, upcase_atom([C], Capital), \+ '$codes'(Capital, [C]).
'$char_type'(csym, C) :- !, ( C =:= 0'_ -> true ; '$char_type'(alnum, C) ).
'$char_type'(white, C) :- !, ( C =:= 32 -> true ; C =:= 9 ).
'$char_type'(punct, C) :- !, C > 32, C < 127, \+ '$char_type'(alnum, C).
'$char_type'(Other, _) :- '$raise'(domain_error(char_type, Other)).
