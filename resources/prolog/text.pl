% Atoms and strings.

atom_codes(A, Codes) :- ( var(A) -> '$text'(Codes), '$atom'(Codes, A) ; '$atomic_codes'(A, Own), '$same_text'(Codes, Own) ).
atom_chars(A, Chars) :- ( var(A) -> '$text'(Chars), '$atom'(Chars, A) ; '$atomic_codes'(A, Codes), '$same_chars'(Chars, Codes) ).
'$text'(Text) :- ( string(Text) -> true ; '$list'(Text) ).
'$atomic_codes'(A, Codes) :- ( compound(A) -> '$expected'(atom, A) ; '$codes'(A, Codes) ).
% Here [] is the empty list, and not a name.
'$text_codes'(Text, Codes) :- ( Text == [] -> Codes = [] ; '$codes'(Text, Codes) ).
'$same_text'(Text, Codes) :- ( '$is_text'(Text) -> '$text_codes'(Text, Codes) ; Text = Codes ).
'$same_chars'(Text, Codes) :- ( '$is_text'(Text) -> '$text_codes'(Text, Codes) ; '$chars'(Codes, Text) ).
'$is_text'(Text) :- ( string(Text) -> true ; is_list(Text), ground(Text) ).
'$chars'([], []).
'$chars'([Code|Codes], [Char|Chars]) :- '$atom'([Code], Char), '$chars'(Codes, Chars).

char_code(Char, Code) :-
    (   nonvar(Char) -> ( atom(Char), '$codes'(Char, [Own]) -> '$integer_or_open'(Code), Code = Own ; '$expected'(character, Char) )
    ;   '$integer'(Code), ( Code < 0 -> '$raise'(representation_error(character_code)) ; '$atom'([Code], Char) )
    ).
atom_length(A, N) :-
    ( compound(A) -> '$expected'(text, A) ; '$codes'(A, Codes) ), '$integer_or_open'(N), ( nonvar(N) -> '$natural'(N) ; true ), length(Codes, N).
atom_number(A, N) :-
    (   var(A) -> ( number(N) -> '$atom'(N, A) ; '$expected'(number, N) )
    ;   \+ atom(A), \+ string(A) -> '$expected'(atom, A)
    ;   '$codes'(A, [C|_]), C > 32, '$number'(A, N)
    ).
number_codes(N, Codes) :- ( '$from_text'(N, Codes) -> true ; nonvar(N), '$codes'(N, Codes) ).
number_chars(N, Chars) :- ( '$from_text'(N, Chars) -> true ; nonvar(N), '$codes'(N, Codes), '$chars'(Codes, Chars) ).
'$from_text'(N, Text) :-
    ( nonvar(N), \+ number(N) -> '$expected'(number, N) ; true ),
    ( var(N) -> '$text'(Text) ; '$is_text'(Text) ),
    ( '$number'(Text, Read) -> N = Read ; '$raise'(syntax_error(illegal_number)) ).
name(A, Codes) :- ( nonvar(A) -> '$codes'(A, Own), '$same_text'(Codes, Own) ; '$number'(Codes, N) -> A = N ; '$atom'(Codes, A) ).

term_to_atom(T, A) :- ( var(A), nonvar(T) -> format(atom(A), '~q', [T]) ; '$parse'(A, T, _) ).
term_string(T, S) :- ( var(S) -> format(string(S), '~q', [T]) ; '$parse'(S, T, _) ).
term_string(T, S, Options) :- ( var(S) -> append(Options, [quoted(true)], All), format(string(S), '~W', [T, All]) ; read_term_from_atom(S, T, Options) ).
atom_to_term(A, T, Names) :- '$parse'(A, T, Names).
read_term_from_atom(A, T, Options) :- '$parse'(A, Own, Names), '$read_options'(Options, Own, Names), T = Own.

atom_concat(A, B, AB) :- '$concat'(A, B, AB, atom).
string_concat(A, B, AB) :- '$concat'(A, B, AB, string).
'$concat'(A, B, AB, Type) :-
    '$known_codes'(A, As), '$known_codes'(B, Bs),
    ( nonvar(A), nonvar(B) -> '$known_codes'(AB, Cs) ; '$atomic_codes'(AB, Cs) ),
    ( var(A), nonvar(B) -> append(As, Bs, Cs), ! ; append(As, Bs, Cs) ),
    '$fill'(A, As, Type), '$fill'(B, Bs, Type), '$fill'(AB, Cs, Type).
'$known_codes'(Text, Codes) :- ( var(Text) -> true ; '$atomic_codes'(Text, Codes) ).
'$fill'(Text, Codes, Type) :- ( nonvar(Text) -> true ; Type == atom -> '$atom'(Codes, Text) ; '$string'(Codes, Text) ).

sub_atom(A, Before, Length, After, Sub) :- '$part'(A, Before, Length, After, Sub, atom).
sub_string(A, Before, Length, After, Sub) :- '$part'(A, Before, Length, After, Sub, string).
'$part'(A, Before, Length, After, Sub, Type) :-
    '$atomic_codes'(A, Codes), length(Codes, N), '$known_codes'(Sub, Subs),
    '$integer_or_open'(Before), '$integer_or_open'(Length), '$integer_or_open'(After),
    ( nonvar(Sub) -> length(Subs, Length) ; true ),
    ( var(Before), nonvar(Length), nonvar(After) -> Before is N - Length - After ; true ),
    ( var(Before) -> '$each_tail'(Codes, 0, Before, Rest) ; Before >= 0, '$skip'(Before, Codes, Rest) ),
    Room is N - Before,
    ( var(Length), nonvar(After) -> Length is Room - After, Length >= 0 ; between(0, Room, Length) ),
    After is Room - Length,
    length(Subs, Length), append(Subs, _, Rest), '$fill'(Sub, Subs, Type).
'$each_tail'(Codes, I, I, Codes).
'$each_tail'([_|Codes], I, Before, Rest) :- J is I + 1, '$each_tail'(Codes, J, Before, Rest).
sub_atom_icasechk(A, Before, Sub) :- downcase_atom(A, Whole), downcase_atom(Sub, Part), sub_atom(Whole, Before, _, _, Part), !.

atomic_list_concat(Parts, A) :- atomic_list_concat(Parts, '', A).
atomic_list_concat(Parts, Separator, A) :-
    '$codes'(Separator, Gap), '$list_or_open'(Parts),
    (   ground(Parts) -> '$join'(Parts, Gap, Codes), '$atom'(Codes, A)
    ;   Gap == [] -> '$raise'(instantiation_error)
    ;   '$codes'(A, Codes), '$split'(Codes, Gap, Parts)
    ).
atomics_to_string(Parts, S) :- atomics_to_string(Parts, '', S).
atomics_to_string(Parts, Separator, S) :- '$list'(Parts), '$codes'(Separator, Gap), '$join'(Parts, Gap, Codes), '$string'(Codes, S).
'$join'([], _, []).
'$join'([Part|Parts], Gap, Codes) :-
    ( atomic(Part) -> '$codes'(Part, Own) ; '$expected'(text, Part) ),
    ( Parts == [] -> Codes = Own ; append(Own, Tail, Codes), append(Gap, Rest, Tail), '$join'(Parts, Gap, Rest) ).
'$split'(Codes, Gap, [Part|Parts]) :-
    (   append(Own, Tail, Codes), append(Gap, Rest, Tail) -> '$atom'(Own, Part), '$split'(Rest, Gap, Parts)
    ;   '$atom'(Codes, Part), Parts = []
    ).

atom_string(A, S) :- ( var(A) -> '$atom'(S, A) ; '$text_codes'(A, Codes), ( var(S) -> '$string'(Codes, S) ; '$text_codes'(S, Codes) ) ).
text_to_string(Text, S) :- '$string'(Text, S).
string_codes(S, Codes) :- ( var(S) -> '$string'(Codes, S) ; '$text_codes'(S, Own), '$same_text'(Codes, Own) ).
string_chars(S, Chars) :- ( var(S) -> '$string'(Chars, S) ; '$text_codes'(S, Codes), '$same_chars'(Chars, Codes) ).
string_code(I, S, Code) :- '$integer'(I), I > 0, '$codes'(S, Codes), nth1(I, Codes, Code).
string_length(S, N) :- '$codes'(S, Codes), length(Codes, N).
number_string(N, S) :- ( var(S) -> '$string'(N, S) ; '$number'(S, N) ).
string_upper(S, Upper) :- upcase_atom(S, A), '$string'(A, Upper).
string_lower(S, Lower) :- downcase_atom(S, A), '$string'(A, Lower).
string_lines(S, Lines) :-
    (   var(S) -> append(Lines, [""], All), atomics_to_string(All, '\n', S)
    ;   split_string(S, "\n", "", All), ( append(Own, [""], All) -> Lines = Own ; Lines = All )
    ).
normalize_space(Sink, Text) :-
    split_string(Text, " \t\n\r", "", Parts), exclude(==(""), Parts, Words), atomics_to_string(Words, ' ', S), format(Sink, '~w', [S]).

split_string(S, Separators, Padding, Parts) :-
    '$text_codes'(S, Codes), '$codes'(Separators, Gaps), '$codes'(Padding, Pad), '$trim'(Codes, Pad, Whole), '$fields'(Whole, Gaps, Pad, Parts).
'$fields'(Padded, Gaps, Pad, [Part|Parts]) :-
    '$unpad'(Padded, Pad, Codes),
    (   append(Own, [Gap|Rest], Codes), memberchk(Gap, Gaps) -> '$trim'(Own, Pad, Field), '$string'(Field, Part), '$fields'(Rest, Gaps, Pad, Parts)
    ;   '$trim'(Codes, Pad, Field), '$string'(Field, Part), Parts = []
    ).
'$trim'(Codes, Pad, Trimmed) :- '$unpad'(Codes, Pad, Rest), reverse(Rest, Back), '$unpad'(Back, Pad, Core), reverse(Core, Trimmed).
'$unpad'(Codes, Pad, Rest) :- ( Codes = [C|Cs], memberchk(C, Pad) -> '$unpad'(Cs, Pad, Rest) ; Rest = Codes ).
