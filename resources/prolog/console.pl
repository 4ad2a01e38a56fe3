% Input and output, of which there is only the console.

print(T) :- writeq(T).
writeln(T) :- write(T), nl.
put_char(Char) :- write(Char).
tab(E) :- N is max(0, E), format('~*c', [N, 32]).
format(Pattern) :- format(Pattern, []).
format(Sink, Pattern, Arguments) :-
    (   nonvar(Sink), Sink = atom(A) -> '$format'(Pattern, Arguments, A)
    ;   nonvar(Sink), Sink = string(S) -> '$format'(Pattern, Arguments, A), atom_string(A, S)
    ;   Sink == user_output -> format(Pattern, Arguments)
    ;   '$raise'(domain_error(output_sink, Sink))
    ).
display(T) :- write_canonical(T).
put(Code) :- format('~c', [Code]).
flush_output.
write(Stream, T) :- '$console'(Stream), write(T).
nl(Stream) :- '$console'(Stream), nl.
'$console'(Stream) :- ( Stream == user_output -> true ; '$raise'(domain_error(stream_or_alias, Stream)) ).
write_term(T, Options) :- ( memberchk(ignore_ops(true), Options) -> write_canonical(T) ; memberchk(quoted(true), Options) -> writeq(T) ; write(T) ).

get0(Code) :- '$read_code'(Code).
get(Code) :- '$read_code'(C), ( C >= 0, C =< 32 -> get(Code) ; Code = C ).
get_char(Char) :- '$read_code'(C), ( C < 0 -> Char = end_of_file ; '$atom'([C], Char) ).

% The window shows the tree, and the verdict counts the calls.
trace.
notrace.
time(G) :- call(G).

listing(What) :-
    ( What = Name/Arity -> true ; Name = What ),
    '$predicates'(All),
    (   member(Name/Arity-Kind, All),
        ( Kind == (dynamic) -> format(':- dynamic ~q/~w.~n~n', [Name, Arity]) ; true ),
        functor(H, Name, Arity),
        ( '$clause'(H, B, _), portray_clause((H :- B)), fail ; nl, fail )
    ;   true
    ).
portray_clause(Clause) :- \+ \+ ( numbervars(Clause, 0, _), '$portray'(Clause) ).
'$portray'((H :- B)) :- !, ( B == true -> writeq(H) ; writeq(H), write(' :-'), '$portray_body'(B) ), write('.'), nl.
'$portray'(H) :- '$portray'((H :- true)).
'$portray_body'((A, B)) :- !, '$portray_body'(A), write(','), '$portray_body'(B).
'$portray_body'(G) :- nl, tab(4), ( ( G = (_ ; _) ; G = (_ -> _) ) -> write('('), writeq(G), write(')') ; writeq(G) ).
