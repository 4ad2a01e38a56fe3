% library(dcg/basics): the usual pieces of a grammar over character codes.

eos([], []).
remainder(Rest, Rest, []).
eol --> ( "\n" -> [] ; "\r\n" -> [] ; eos ).
string([]) --> [].
string([C|Cs]) --> [C], string(Cs).
string_without(Ends, Codes) --> { '$text_codes'(Ends, Own) }, '$without'(Own, Codes).
'$without'(Ends, [C|Cs]) --> [C], { \+ memberchk(C, Ends) }, !, '$without'(Ends, Cs).
'$without'(_, []) --> [].

'$of_type'(Type, C) --> [C], { nonvar(C), code_type(C, Type) }.
'$all_of_type'(Type, [C|Cs]) --> [C], { nonvar(C), \+ \+ code_type(C, Type) }, !, '$all_of_type'(Type, Cs).
'$all_of_type'(_, []) --> [].
blank --> '$of_type'(space, _).
blanks --> '$all_of_type'(space, _).
white --> '$of_type'(white, _).
whites --> '$all_of_type'(white, _).
blanks_to_nl --> ( "\n" -> [] ; blank -> blanks_to_nl ; eos ).
nonblank(C) --> '$of_type'(graph, C).
nonblanks(Cs) --> '$all_of_type'(graph, Cs).
alpha_to_lower(Small) --> '$of_type'(alpha, C), { to_lower(C, Small) }.
digit(C) --> [C], { code_type(C, digit) }.
digits([C|Cs]) --> digit(C), !, digits(Cs).
digits([]) --> [].
xdigit(Weight) --> [C], { code_type(C, xdigit(Weight)) }.
xdigits([Weight|Weights]) --> xdigit(Weight), !, xdigits(Weights).
xdigits([]) --> [].
prolog_var_name(Name) --> [C], { C == 0'_ -> true ; code_type(C, upper) }, '$all_of_type'(csym, Cs), { atom_codes(Name, [C|Cs]) }.

% Each of these writes a value that is known, and else reads one.
atom(A) --> { nonvar(A) }, '$written'('~w', A).
integer(N) --> ( { integer(N) } -> '$written'('~w', N) ; '$signed'(Codes), { number_codes(N, Codes) } ).
xinteger(N) --> ( { integer(N) } -> '$written'('~16r', N) ; xdigit(First), xdigits(Rest), { foldl(@('$in_base'(16)), Rest, First, N) } ).
float(F) --> ( { float(F) } -> '$written'('~w', F) ; number(F), { float(F) } ).
number(N) -->
    (   { nonvar(N) } -> '$written'('~w', N)
    ;   '$signed'(Whole),
        ( ".", digit(D) -> digits(Ds), { Fraction = [0'., D|Ds] } ; { Fraction = [] } ),
        ( ( "e" ; "E" ), '$signed'(Power) -> { Exponent = [0'e|Power] } ; { Exponent = [] } ),
        { append([Whole, Fraction, Exponent], Codes), number_codes(N, Codes) }
    ).
'$signed'(Codes) --> ( "-" -> { Codes = [0'-, D|Ds] } ; ( "+" -> [] ; [] ), { Codes = [D|Ds] } ), digit(D), digits(Ds).
'$in_base'(Base, Digit, Sofar, N) :- N is Sofar * Base + Digit.
'$written'(Pattern, Value, Codes, Rest) :- format(codes(Codes, Rest), Pattern, [Value]).
