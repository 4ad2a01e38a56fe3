% What older Prologs had, and SWI-Prolog still has.

get0(Code) :- get_code(Code).
get0(S, Code) :- get_code(S, Code).
get(Code) :- get_code(C), ( C >= 0, C =< 32 -> get(Code) ; Code = C ).
get(S, Code) :- '$in'(S), get(Code).
put(Char) :- put_code(Char).
put(S, Char) :- put_code(S, Char).
skip_line :- skip(10).
flush :- flush_output.
display(T) :- write_term(T, [quoted(true), ignore_ops(true)]).
displayq(T) :- display(T).
write_ln(T) :- writeln(T).
see(File) :- ( memberchk(File, [user, user_input]) -> true ; open(File, read, _) ).
tell(File) :- ( memberchk(File, [user, user_output]) -> set_output(user_output) ; open(File, write, _) ).
seeing(user).
telling(user).
seen.
told.

writef(Pattern) :- writef(Pattern, []).
writef(Pattern, Arguments) :- '$text_codes'(Pattern, Codes), '$writef'(Codes, Arguments).
swritef(S, Pattern) :- swritef(S, Pattern, []).
swritef(S, Pattern, Arguments) :- with_output_to(string(S), @(writef(Pattern, Arguments))).
'$writef'([], _).
'$writef'([C|Codes], Arguments) :-
    (   C == 0'%, Codes = [Letter|Rest], Arguments = [X|Xs], memberchk(Letter-Own, [0'w-'~w', 0't-'~p', 0'd-'~w', 0'p-'~p', 0'q-'~q', 0's-'~s', 0'n-'~c'])
    ->  format(Own, [X]), '$writef'(Rest, Xs)
    ;   C == 0'%, '$run_of'(digit, Codes, Digits, [Letter|Rest]), Digits \== [], Arguments = [X|Xs], memberchk(Letter-Own, [0'l-'~w~t~*|', 0'r-'~t~w~*|', 0'c-'~t~w~t~*|'])
    ->  number_codes(Width, Digits), format(atom(Field), Own, [X, Width]), write(Field), '$writef'(Rest, Xs)
    ;   C == 0'\\, Codes = [Letter|Rest], memberchk(Letter-Meant, [0'n-10, 0'l-10, 0'r-13, 0't-9, 0'%-0'%, 0'\\-0'\\])
    ->  put_code(Meant), '$writef'(Rest, Arguments)
    ;   put_code(C), '$writef'(Codes, Arguments)
    ).
sformat(S, Pattern) :- sformat(S, Pattern, []).
sformat(S, Pattern, Arguments) :- format(string(S), Pattern, Arguments).
write_to_chars(T, Codes) :- format(codes(Codes), '~w', [T]).
atom_to_chars(T, Codes) :- write_to_chars(T, Codes).
number_to_chars(N, Codes) :- write_to_chars(N, Codes).
format_to_chars(Pattern, Arguments, Codes) :- format(codes(Codes), Pattern, Arguments).
with_output_to_chars(G, Codes) :- with_output_to(codes(Codes), G).
read_from_chars(Codes, T) :- '$parse'(Codes, T, _).

concat(A, B, AB) :- atom_concat(A, B, AB).
concat_atom(Parts, A) :- atomic_list_concat(Parts, A).
concat_atom(Parts, Separator, A) :- atomic_list_concat(Parts, Separator, A).
string_to_atom(S, A) :- atom_string(A, S).
string_to_list(S, Codes) :- string_codes(S, Codes).
substring(S, Start, Length, Sub) :- Before is Start - 1, sub_string(S, Before, Length, _, Sub).
atom_char(Char, Code) :- char_code(Char, Code).

is_alnum(C) :- code_type(C, alnum).
is_alpha(C) :- code_type(C, alpha).
is_ascii(C) :- code_type(C, ascii).
is_cntrl(C) :- code_type(C, cntrl).
is_csym(C) :- code_type(C, csym).
is_csymf(C) :- code_type(C, csymf).
is_digit(C) :- code_type(C, digit).
is_endline(C) :- code_type(C, end_of_line).
is_graph(C) :- code_type(C, graph).
is_lower(C) :- code_type(C, lower).
is_newline(C) :- code_type(C, newline).
is_period(C) :- code_type(C, period).
is_print(C) :- is_graph(C).
is_punct(C) :- code_type(C, punct).
is_quote(C) :- code_type(C, quote).
is_space(C) :- code_type(C, space).
is_upper(C) :- code_type(C, upper).
is_white(C) :- code_type(C, white).
to_lower(Char, Small) :- '$known_code'(Char, C), '$small'(C, Small).
to_upper(Char, Capital) :- '$known_code'(Char, C), '$capital'(C, Capital).
upper_lower(Capital, Small) :- code_type(Capital, upper(Small)).

abs(X, Y) :- Y is abs(X).
sign(X, Y) :- Y is sign(X).
round(X, Y) :- Y is round(X).
floor(X, Y) :- Y is floor(X).
ceiling(X, Y) :- Y is ceiling(X).
sqrt(X, Y) :- Y is sqrt(X).
pow(X, Y, Z) :- Z is X ** Y.
log(X, Y) :- Y is log(X).
log10(X, Y) :- Y is log10(X).
sin(X, Y) :- Y is sin(X).
cos(X, Y) :- Y is cos(X).
tan(X, Y) :- Y is tan(X).
asin(X, Y) :- Y is asin(X).
acos(X, Y) :- Y is acos(X).
atan(X, Y) :- Y is atan(X).
atan2(X, Y, Z) :- Z is atan2(X, Y).

otherwise.
simple(X) :- \+ compound(X).
genarg(N, T, A) :- arg(N, T, A).
on_exception(Catcher, G, Recovery) :- catch(G, Catcher, Recovery).
raise_exception(Ball) :- throw(Ball).
prolog_flag(Flag, Value) :- current_prolog_flag(Flag, Value).
unknown(Old, New) :- current_prolog_flag(unknown, Own), ( Own == error -> Old = trace ; Old = Own ), ( New == trace -> Next = error ; Next = New ), set_prolog_flag(unknown, Next).
'C'([X|Xs], X, Xs).
proper_list(List) :- is_list(List).
checklist(G, Xs) :- maplist(G, Xs).
sublist(G, Xs, Ys) :- include(G, Xs, Ys).
free_variables(T, Vs) :- term_variables(T, Vs).
merge_set(Xs, Ys, All) :- ord_union(Xs, Ys, All).
merge(Xs, Ys, All) :-
    (   Xs = [], All = Ys -> true
    ;   Ys = [], All = Xs -> true
    ;   Xs = [X|Xr], Ys = [Y|Yr], ( X @=< Y -> All = [X|Rest], merge(Xr, Ys, Rest) ; All = [Y|Rest], merge(Xs, Yr, Rest) )
    ).
