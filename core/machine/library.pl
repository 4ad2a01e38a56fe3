% Lists, numbers and text.

append([], Ys, Ys).
append([X|Xs], Ys, [X|Zs]) :- append(Xs, Ys, Zs).
append([], []).
append([L|Ls], All) :- append(L, Rest, All), append(Ls, Rest).

% With the rest of the list first, the index sees that the last item leaves no choice.
member(X, [Y|Ys]) :- '$member'(Ys, X, Y).
'$member'(_, X, X).
'$member'([Y|Ys], X, _) :- '$member'(Ys, X, Y).
memberchk(X, Xs) :- member(X, Xs), !.

length(List, N) :-
    '$walk_list'(List, Known, End),
    ( var(N) -> true ; '$integer'(N) ),
    (   End == [] -> N = Known
    ;   nonvar(End) -> '$expected'(list, List)
    ;   var(N) -> '$lengthen'(End, Known, N)
    ;   N < 0 -> '$raise'(domain_error(not_less_than_zero, N))
    ;   More is N - Known, More >= 0, '$blanks'(More, End)
    ).
'$lengthen'([], N, N).
'$lengthen'([_|Xs], Known, N) :- Next is Known + 1, '$lengthen'(Xs, Next, N).
'$blanks'(0, []) :- !.
'$blanks'(N, [_|Xs]) :- M is N - 1, '$blanks'(M, Xs).

reverse(Xs, Ys) :- '$reverse'(Xs, [], Ys).
'$reverse'([], Ys, Ys).
'$reverse'([X|Xs], Done, Ys) :- '$reverse'(Xs, [X|Done], Ys).

nth0(I, List, X) :- '$nth'(0, I, List, X).
nth1(I, List, X) :- '$nth'(1, I, List, X).
'$nth'(Base, I, List, X) :- ( var(I) -> '$each_nth'(List, Base, I, X) ; '$integer'(I), Skip is I - Base, Skip >= 0, '$skip'(Skip, List, [X|_]) ).
'$each_nth'([X|_], I, I, X).
'$each_nth'([_|Xs], Base, I, X) :- Next is Base + 1, '$each_nth'(Xs, Next, I, X).
'$skip'(0, Xs, Ys) :- !, Xs = Ys.
'$skip'(N, [_|Xs], Ys) :- M is N - 1, '$skip'(M, Xs, Ys).

last([X|Xs], Last) :- '$last'(Xs, X, Last).
'$last'([], Last, Last).
'$last'([X|Xs], _, Last) :- '$last'(Xs, X, Last).

select(X, [X|Xs], Xs).
select(X, [Y|Xs], [Y|Ys]) :- select(X, Xs, Ys).
select(X, [X|Xs], Y, [Y|Xs]).
select(X, [Z|Xs], Y, [Z|Ys]) :- select(X, Xs, Y, Ys).
permutation(Xs, Ys) :- ( is_list(Ys) -> same_length(Ys, Xs) ; same_length(Xs, Ys) ), '$permute'(Xs, Ys).
'$permute'([], []).
'$permute'([X|Xs], [Y|Ys]) :- select(Y, [X|Xs], Rest), '$permute'(Rest, Ys).
same_length([], []).
same_length([_|Xs], [_|Ys]) :- same_length(Xs, Ys).
nextto(X, Y, List) :- append(_, [X, Y|_], List).

delete([], _, []).
delete([X|Xs], Y, Kept) :- ( X \= Y -> Kept = [X|Rest] ; Kept = Rest ), delete(Xs, Y, Rest).
subtract([], _, []).
subtract([X|Xs], Ys, Kept) :- ( memberchk(X, Ys) -> Kept = Rest ; Kept = [X|Rest] ), subtract(Xs, Ys, Rest).
intersection([], _, []).
intersection([X|Xs], Ys, Kept) :- ( memberchk(X, Ys) -> Kept = [X|Rest] ; Kept = Rest ), intersection(Xs, Ys, Rest).
union(Xs, Ys, All) :- subtract(Xs, Ys, Only), append(Only, Ys, All).
subset([], _).
subset([X|Xs], Ys) :- memberchk(X, Ys), subset(Xs, Ys).
list_to_set(List, Set) :- '$numbered'(List, 0, Pairs), sort(1, @<, Pairs, Firsts), sort(2, @<, Firsts, Ordered), pairs_keys(Ordered, Set).
'$numbered'([], _, []).
'$numbered'([X|Xs], I, [X-I|Pairs]) :- J is I + 1, '$numbered'(Xs, J, Pairs).

flatten(Nested, Flat) :- '$flatten'(Nested, [], Result), Flat = Result.
'$flatten'(X, Rest, [X|Rest]) :- var(X), !.
'$flatten'([], Rest, Rest) :- !.
'$flatten'([X|Xs], Rest, Flat) :- !, '$flatten'(X, Middle, Flat), '$flatten'(Xs, Rest, Middle).
'$flatten'(X, Rest, [X|Rest]).

pairs_keys_values([], [], []).
pairs_keys_values([K-V|Pairs], [K|Ks], [V|Vs]) :- pairs_keys_values(Pairs, Ks, Vs).
pairs_keys(Pairs, Ks) :- pairs_keys_values(Pairs, Ks, _).
pairs_values(Pairs, Vs) :- pairs_keys_values(Pairs, _, Vs).

sort(List, Sorted) :- sort(0, @<, List, Sorted).
msort(List, Sorted) :- sort(0, @=<, List, Sorted).
keysort(Pairs, Sorted) :-
    ( is_list(Pairs), member(P, Pairs), ( var(P) ; P \= _-_ ) -> '$expected'(pair, P) ; sort(1, @=<, Pairs, Sorted) ).
predsort(Compare, List, Sorted) :-
    length(List, N),
    (   N < 2 -> Sorted = List
    ;   Half is N // 2, length(Front, Half), append(Front, Back, List),
        predsort(Compare, Front, Xs), predsort(Compare, Back, Ys), '$merge'(Xs, Ys, Compare, Sorted)
    ).
'$merge'([X|Xs], [Y|Ys], Compare, Merged) :- !,
    call(Compare, Order, X, Y), !,
    (   Order = (<) -> Merged = [X|Rest], '$merge'(Xs, [Y|Ys], Compare, Rest)
    ;   Order = (>) -> Merged = [Y|Rest], '$merge'([X|Xs], Ys, Compare, Rest)
    ;   '$merge'([X|Xs], Ys, Compare, Merged)
    ).
'$merge'(Xs, Ys, _, Merged) :- append(Xs, Ys, Merged).
max_member(Max, List) :- sort(0, @>=, List, [Max|_]).
min_member(Min, List) :- msort(List, [Min|_]).

maplist(G, As) :- '$map'(As, G).
maplist(G, As, Bs) :- '$map'(As, Bs, G).
maplist(G, As, Bs, Cs) :- '$map'(As, Bs, Cs, G).
'$map'([], _).
'$map'([A|As], G) :- call(G, A), '$map'(As, G).
'$map'([], [], _).
'$map'([A|As], [B|Bs], G) :- call(G, A, B), '$map'(As, Bs, G).
'$map'([], [], [], _).
'$map'([A|As], [B|Bs], [C|Cs], G) :- call(G, A, B, C), '$map'(As, Bs, Cs, G).
foldl(G, Xs, V0, V) :- '$fold'(Xs, G, V0, V).
'$fold'([], _, V, V).
'$fold'([X|Xs], G, V0, V) :- call(G, X, V0, V1), '$fold'(Xs, G, V1, V).
include(G, Xs, In) :- '$partition'(Xs, G, In, _).
exclude(G, Xs, Out) :- '$partition'(Xs, G, _, Out).
partition(G, Xs, In, Out) :- '$partition'(Xs, G, In, Out).
'$partition'([], _, [], []).
'$partition'([X|Xs], G, In, Out) :-
    ( call(G, X) -> In = [X|Ins], Out = Outs ; In = Ins, Out = [X|Outs] ), '$partition'(Xs, G, Ins, Outs).

sum_list(Xs, Sum) :- '$sum'(Xs, 0, Sum).
sumlist(Xs, Sum) :- '$sum'(Xs, 0, Sum).
'$sum'([], Sum, Sum).
'$sum'([X|Xs], Sum0, Sum) :- Sum1 is Sum0 + X, '$sum'(Xs, Sum1, Sum).
max_list([X|Xs], Max) :- First is X, '$max'(Xs, First, Max).
'$max'([], Max, Max).
'$max'([X|Xs], Max0, Max) :- Max1 is max(Max0, X), '$max'(Xs, Max1, Max).
min_list([X|Xs], Min) :- First is X, '$min'(Xs, First, Min).
'$min'([], Min, Min).
'$min'([X|Xs], Min0, Min) :- Min1 is min(Min0, X), '$min'(Xs, Min1, Min).
numlist(Low, High, List) :- '$integer'(Low), '$integer'(High), Low =< High, '$numbers'(Low, High, List).
'$numbers'(High, High, List) :- !, List = [High].
'$numbers'(Low, High, [Low|Rest]) :- Next is Low + 1, '$numbers'(Next, High, Rest).

between(Low, High, X) :-
    '$integer'(Low),
    (   ( High == inf ; High == infinite ) -> ( var(X) -> '$from'(Low, X) ; '$integer'(X), X >= Low )
    ;   '$integer'(High), Low =< High, ( var(X) -> '$between'(Low, High, X) ; '$integer'(X), X >= Low, X =< High )
    ).
'$between'(High, High, X) :- !, X = High.
'$between'(Low, _, Low).
'$between'(Low, High, X) :- Next is Low + 1, '$between'(Next, High, X).
'$from'(Low, Low).
'$from'(Low, X) :- Next is Low + 1, '$from'(Next, X).
succ(X, Y) :- ( var(X) -> '$natural'(Y), Y > 0, X is Y - 1 ; '$natural'(X), Y is X + 1 ).
'$natural'(X) :- '$integer'(X), ( X < 0 -> '$expected'(not_less_than_zero, X) ; true ).
plus(X, Y, Z) :- ( var(Z) -> Z is X + Y ; var(Y) -> Y is Z - X ; X is Z - Y ).
random_between(Low, High, X) :- Low =< High, X is Low + random(High - Low + 1).

arg(N, T, A) :- ( var(N), compound(T) -> functor(T, _, Arity), between(1, Arity, N) ; true ), '$arg'(N, T, A).
numbervars(T, From, To) :- term_variables(T, Vs), '$name_variables'(Vs, From, To).
'$name_variables'([], N, N).
'$name_variables'(['$VAR'(I)|Vs], I, To) :- J is I + 1, '$name_variables'(Vs, J, To).

atom_codes(A, Codes) :- ( var(A) -> '$atom'(Codes, A) ; '$codes'(A, Own), '$same_text'(Codes, Own) ).
atom_chars(A, Chars) :- ( var(A) -> '$atom'(Chars, A) ; '$codes'(A, Codes), '$chars'(Codes, Chars) ).
'$same_text'(Text, Codes) :- ( string(Text) -> '$codes'(Text, Codes) ; Text = Codes ).
'$chars'([], []).
'$chars'([Code|Codes], [Char|Chars]) :- '$atom'([Code], Char), '$chars'(Codes, Chars).
char_code(Char, Code) :- ( var(Char) -> '$atom'([Code], Char) ; '$codes'(Char, [Code]) ).
atom_length(A, N) :- '$codes'(A, Codes), length(Codes, N).
atom_number(A, N) :- ( var(A) -> '$atom'(N, A) ; '$number'(A, N) ).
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

sub_atom(A, Before, Length, After, Sub) :-
    '$codes'(A, Codes), length(Codes, N), '$known_codes'(Sub, Subs),
    ( nonvar(Sub) -> length(Subs, Length) ; true ),
    ( var(Before), nonvar(Length), nonvar(After) -> Before is N - Length - After, Before >= 0 ; between(0, N, Before) ),
    Room is N - Before,
    ( var(Length), nonvar(After) -> Length is Room - After, Length >= 0 ; between(0, Room, Length) ),
    After is Room - Length,
    '$skip'(Before, Codes, Rest), length(Subs, Length), append(Subs, _, Rest), '$fill'(Sub, Subs, atom).

atomic_list_concat(Parts, A) :- atomic_list_concat(Parts, '', A).
atomic_list_concat(Parts, Separator, A) :-
    '$codes'(Separator, Gap),
    (   ground(Parts) -> '$join'(Parts, Gap, Codes), '$atom'(Codes, A)
    ;   Gap == [] -> '$raise'(instantiation_error)
    ;   '$codes'(A, Codes), '$split'(Codes, Gap, Parts)
    ).
'$join'([], _, []).
'$join'([Part|Parts], Gap, Codes) :-
    '$codes'(Part, Own),
    ( Parts == [] -> Codes = Own ; append(Own, Tail, Codes), append(Gap, Rest, Tail), '$join'(Parts, Gap, Rest) ).
'$split'(Codes, Gap, [Part|Parts]) :-
    (   append(Own, Tail, Codes), append(Gap, Rest, Tail) -> '$atom'(Own, Part), '$split'(Rest, Gap, Parts)
    ;   '$atom'(Codes, Part), Parts = []
    ).

atom_string(A, S) :- ( var(A) -> '$atom'(S, A) ; '$codes'(A, Codes), '$string'(Codes, S) ).
string_to_atom(S, A) :- atom_string(A, S).
string_codes(S, Codes) :- ( var(S) -> '$string'(Codes, S) ; '$codes'(S, Codes) ).
string_chars(S, Chars) :- ( var(S) -> '$string'(Chars, S) ; '$codes'(S, Codes), '$chars'(Codes, Chars) ).
string_length(S, N) :- atom_length(S, N).
number_string(N, S) :- ( var(S) -> '$string'(N, S) ; '$number'(S, N) ).

code_type(Code, Type) :- char_type(Code, Type).
char_type(Char, Type) :- ( integer(Char) -> Code = Char ; '$codes'(Char, [Code]) ), '$char_type'(Type, Code).
'$char_type'(digit, C) :- !, C >= 0'0, C =< 0'9.
'$char_type'(digit(Weight), C) :- !, '$char_type'(digit, C), Weight is C - 0'0.
'$char_type'(alnum, C) :- !, ( '$is_letter'(C) -> true ; '$char_type'(digit, C) ).
'$char_type'(alpha, C) :- !, ( C =:= 0'_ -> true ; '$char_type'(alnum, C) ).
'$char_type'(space, C) :- !, ( C =:= 32 -> true ; C >= 9, C =< 13 ).
'$char_type'(upper, C) :- !, downcase_atom([C], Small), \+ '$codes'(Small, [C]).
'$char_type'(lower, C) :- !, upcase_atom([C], Capital), \+ '$codes'(Capital, [C]).
'$char_type'(Other, _) :- '$raise'(domain_error(char_type, Other)).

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
