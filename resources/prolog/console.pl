% Input and output, of which there is only the console.

% The number of a stream that is written to.
'$out'(S, N) :-
    (   var(S) -> '$expected'(stream, S)
    ;   memberchk(S-Own, [user_output-0, user_error-1, user-0]) -> N = Own
    ;   S == current_output -> '$output'(N)
    ;   S = '$stream'(Own) -> N = Own
    ;   S == user_input -> '$raise'(permission_error(output, stream, S))
    ;   '$no_stream'(S)
    ).
'$in'(S) :-
    (   var(S) -> '$expected'(stream, S)
    ;   memberchk(S, [user_input, current_input, user]) -> true
    ;   memberchk(S, [user_output, user_error, '$stream'(_)]) -> '$raise'(permission_error(input, stream, S))
    ;   '$no_stream'(S)
    ).
'$no_stream'(S) :- ( atom(S) -> '$raise'(existence_error(stream, S)) ; '$out_of'(stream_or_alias, S) ).
'$stream_or_open'(S) :- ( ( var(S) ; memberchk(S, [user_input, user_output, user_error, '$stream'(_)]) ) -> true ; '$out_of'(stream, S) ).
current_output(S) :- '$stream_or_open'(S), '$output'(N), ( N =:= 0 -> S = user_output ; N =:= 1 -> S = user_error ; S = '$stream'(N) ).
current_input(S) :- '$stream_or_open'(S), S = user_input.
set_output(S) :- '$out'(S, N), '$select'(N).
set_input(S) :- '$in'(S).
line_position(S, Column) :- '$out'(S, N), '$column'(N, Column).
flush_output.
flush_output(S) :- '$out'(S, _).
ttyflush.
set_stream(_, Property) :-
    (   memberchk(Property, [encoding(utf8), buffer(_), tty(_)]) -> true
    ;   '$refuse'(['set_stream/2 takes only encoding(utf8), buffer and tty'])
    ).

with_output_to(Sink, G) :-
    ( '$is_sink'(Sink) -> true ; '$no_stream'(Sink) ),
    '$capture'(N),
    ( '$guarded'(G, Ball) -> '$release'(N, Text), '$rethrow'(Ball), '$pour'(Sink, Text) ; '$release'(N, _), fail ).
'$is_sink'(Sink) :- nonvar(Sink), \+ \+ memberchk(Sink, [atom(_), string(_), codes(_), codes(_, _), chars(_), chars(_, _)]).
'$pour'(atom(A), Text) :- '$atom'(Text, A).
'$pour'(string(Text), Text).
'$pour'(codes(Codes), Text) :- '$codes'(Text, Codes).
'$pour'(codes(Codes, Tail), Text) :- '$codes'(Text, Own), append(Own, Tail, Codes).
'$pour'(chars(Chars), Text) :- string_chars(Text, Chars).
'$pour'(chars(Chars, Tail), Text) :- string_chars(Text, Own), append(Own, Tail, Chars).

format(Pattern) :- format(Pattern, []).
format(Pattern, Arguments) :- '$output'(N), '$formatted'(N, Pattern, Arguments).
format(S, Pattern, Arguments) :-
    ( '$is_sink'(S) -> with_output_to(S, @(format(Pattern, Arguments))) ; '$out'(S, N), '$formatted'(N, Pattern, Arguments) ).
'$formatted'(N, Pattern, Arguments) :-
    ( is_list(Arguments) -> List = Arguments ; List = [Arguments] ),
    '$letters'(Pattern, Letters), '$prepared'(Letters, List, Prepared), '$format'(N, Pattern, Prepared).
'$prepared'([Letter|Letters], [X|Xs], [Y|Ys]) :- !, '$prepare'(Letter, X, Y), '$prepared'(Letters, Xs, Ys).
'$prepared'(_, Xs, Xs).
'$prepare'(0'@, G, Text) :- !, with_output_to(string(Text), \+ \+ @(ignore(G))).
'$prepare'(0'W, Options, Style) :- !, '$style'(Options, Style).
'$prepare'(0'p, T, T) :- !, '$no_portray'.
'$prepare'(_, X, X).
'$no_portray' :- ( '$standing'(portray(_), undefined) -> true ; '$refuse'(['Konnex does not call portray/1']) ).
ansi_format(_, Pattern, Arguments) :- format(Pattern, Arguments).

nl(S) :- format(S, '~n', []).
write(S, T) :- format(S, '~w', [T]).
writeq(S, T) :- format(S, '~q', [T]).
writeln(T) :- write(T), nl.
writeln(S, T) :- format(S, '~w~n', [T]).
print(T) :- format('~p', [T]).
print(S, T) :- format(S, '~p', [T]).
write_canonical(T) :- write_canonical(current_output, T).
write_canonical(S, T) :- format(S, '~k', [T]).
put_char(Char) :- put_char(current_output, Char).
put_char(S, Char) :- char_code(Char, Code), put_code(S, Code).
put_code(Code) :- put_code(current_output, Code).
put_code(S, Char) :- '$known_code'(Char, Code), format(S, '~c', [Code]).
tab(E) :- tab(current_output, E).
tab(S, E) :- N is E, '$integer'(N), Count is max(0, N), format(S, '~*c', [Count, 32]).

write_term(T, Options) :- write_term(current_output, T, Options).
write_term(S, T, Given) :-
    '$out'(S, N), '$list'(Given), maplist(@('$option'), Given, Options),
    ( select(variable_names(Names), Options, Others) -> Rest = [numbervars(true)|Others] ; Names = [], Rest = Options ),
    exclude(@('$is_ending'), Rest, Own), '$style'(Own, Style),
    copy_term_nat(T-Names, Copy-Named), ( Names == [] -> Shown = T ; maplist(@('$name_variable'), Named), Shown = Copy ),
    '$write'(N, Shown, Style),
    ( memberchk(fullstop(true), Options) -> write(S, '.'), Blank = ' ' ; Blank = '' ),
    ( memberchk(nl(true), Options) -> nl(S) ; write(S, Blank) ).
'$is_ending'(Option) :- memberchk(Option, [fullstop(true), fullstop(false), nl(true), nl(false)]).
'$name_variable'(Name = V) :- ( var(V) -> V = '$VAR'(Name) ; true ).
'$option'(Given, Option) :-
    (   compound(Given), Given = (Name = Value), atom(Name) -> Option =.. [Name, Value]
    ;   compound(Given) -> Option = Given
    ;   atom(Given) -> Option =.. [Given, true]
    ;   '$expected'(option, Given)
    ).

'$style'(Given, style(Quoted, IgnoreOps, NumberVars, Spacing, Priority, Depth)) :-
    '$list'(Given), maplist(@('$option'), Given, Options), maplist(@('$write_option'), Options),
    ( memberchk(portray(true), Options) -> Numbered = true ; Numbered = false ),
    append(Options, [quoted(false), ignore_ops(false), numbervars(Numbered), spacing(standard), priority(1200), max_depth(0)], All),
    memberchk(quoted(Quoted), All), memberchk(ignore_ops(IgnoreOps), All), memberchk(numbervars(NumberVars), All),
    memberchk(spacing(Spacing), All), memberchk(priority(Priority), All), memberchk(max_depth(Depth), All).
'$write_option'(Option) :-
    (   \+ ground(Option) -> '$raise'(instantiation_error)
    ;   memberchk(Option, [quoted(B), ignore_ops(B), numbervars(B)]) -> must_be(bool, B)
    ;   memberchk(Option, [priority(N), max_depth(N)]) -> '$integer'(N)
    ;   Option = spacing(Spacing) -> ( memberchk(Spacing, [standard, next_argument]) -> true ; '$out_of'(spacing, Spacing) )
    ;   memberchk(Option, [portray(true), portrayed(true)]) -> '$no_portray'
    ;   memberchk(Option, [portray(false), cycles(_), dotlists(false), no_lists(false), brace_terms(false), attributes(ignore), module(user)]) -> true
    ;   '$refuse_option'(write_term, Option)
    ).
'$refuse_option'(Name, Option) :- term_to_atom(Option, Text), '$refuse'([Name, ' does not have the option ', Text, ' in Konnex']).

read(T) :- '$read'(T, _).
read(S, T) :- '$in'(S), read(T).
read_term(T, Options) :- '$list'(Options), '$read'(Own, Names), '$read_options'(Options, Own, Names), T = Own.
read_term(S, T, Options) :- '$in'(S), read_term(T, Options).
'$read_options'(Options, T, Names) :- maplist(@('$read_option'(T, Names)), Options).
'$read_option'(T, Names, Option) :-
    (   var(Option) -> '$expected'(option, Option)
    ;   Option = variable_names(Own) -> Own = Names
    ;   Option = variables(Vs) -> term_variables(T, Vs)
    ;   Option = singletons(Own) -> term_singletons(T, Vs), include(@('$names_one_of'(Vs)), Names, Own)
    ;   memberchk(Option, [syntax_errors(error), module(user)]) -> true
    ;   '$refuse_option'(read_term, Option)
    ).
'$names_one_of'(Vs, _ = V) :- sub_var(V, Vs).

get_code(Code) :- '$integer_or_open'(Code), '$read_code'(Code).
peek_code(Code) :- '$integer_or_open'(Code), '$peek_code'(Code).
get_char(Char) :- '$read_code'(Code), '$as_char'(Code, Char).
peek_char(Char) :- '$peek_code'(Code), '$as_char'(Code, Char).
'$as_char'(Code, Char) :- ( Code < 0 -> Char = end_of_file ; '$atom'([Code], Char) ).
get_code(S, Code) :- '$in'(S), get_code(Code).
peek_code(S, Code) :- '$in'(S), peek_code(Code).
get_char(S, Char) :- '$in'(S), get_char(Char).
peek_char(S, Char) :- '$in'(S), peek_char(Char).
at_end_of_stream :- '$peek_code'(-1).
at_end_of_stream(S) :- '$in'(S), at_end_of_stream.
skip(Char) :- '$known_code'(Char, Code), '$read_up_to'([Code], _, _).
skip(S, Char) :- '$in'(S), skip(Char).
% The console gives whole lines.
get_single_char(Code) :- '$read_up_to'(`\n`, End, Codes), '$unpad'(Codes, ` \t`, Rest), ( Rest = [Own|_] -> Code = Own ; Code = End ).

'$read_up_to'(Ends, End, Codes) :-
    '$read_code'(C), ( ( C < 0 ; memberchk(C, Ends) ) -> End = C, Codes = [] ; Codes = [C|Rest], '$read_up_to'(Ends, End, Rest) ).
read_line_to_codes(S, Line) :-
    '$in'(S), '$read_up_to'(`\n`, End, Codes), ( End < 0, Codes == [] -> Line = end_of_file ; delete(Codes, 0'\r, Line) ).
read_line_to_string(S, Line) :- read_line_to_codes(S, Codes), ( Codes == end_of_file -> Line = Codes ; '$string'(Codes, Line) ).
read_stream_to_codes(S, Codes) :- '$in'(S), '$read_up_to'([], _, Own), Codes = Own.
read_string(S, Length, Text) :-
    ( var(Length) -> read_stream_to_codes(S, Codes), length(Codes, Length) ; length(All, Length), maplist(@(get_code(S)), All), delete(All, -1, Codes) ),
    '$string'(Codes, Text).
read_string(S, Separators, Padding, End, Text) :-
    '$in'(S), '$text_codes'(Separators, Ends), '$text_codes'(Padding, Pad),
    '$skip_padding'(Pad), '$read_up_to'(Ends, End, Codes), '$trim'(Codes, Pad, Own), '$string'(Own, Text).
'$skip_padding'(Pad) :- ( '$peek_code'(C), memberchk(C, Pad) -> '$read_code'(_), '$skip_padding'(Pad) ; true ).

% The words, numbers and other signs of a line.
readln(Words) :- '$read_up_to'(`\n`, End, Codes), ( End < 0, Codes == [] -> Words = [end_of_file] ; '$line_words'(Codes, Words) ).
'$line_words'([], []).
'$line_words'([C|Cs], Words) :-
    (   C =< 32 -> Words = More, Rest = Cs
    ;   '$char_type'(digit, C) -> '$run_of'(digit, Cs, Own, Rest), name(Word, [C|Own]), Words = [Word|More]
    ;   '$char_type'(csym, C) -> '$run_of'(csym, Cs, Own, Rest), '$atom'([C|Own], Word), Words = [Word|More]
    ;   '$atom'([C], Word), Words = [Word|More], Rest = Cs
    ),
    '$line_words'(Rest, More).
'$run_of'(Type, Codes, Run, Rest) :- ( Codes = [C|Cs], '$char_type'(Type, C) -> Run = [C|More], '$run_of'(Type, Cs, More, Rest) ; Run = [], Rest = Codes ).

% No prompt is written before the input, and the window shows the tree of every query.
prompt(Old, New) :- ( nb_current('$prompt', Own) -> Old = Own ; Old = '|: ' ), nb_setval('$prompt', New).
prompt1(_).
tty_clear.
trace.
notrace.
debug.
nodebug.
