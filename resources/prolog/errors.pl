% Raising errors, checking types, and messages.

'$raise'(Error) :- throw(error(Error, _)).
'$expected'(Type, X) :- ( var(X) -> '$raise'(instantiation_error) ; '$raise'(type_error(Type, X)) ).
'$out_of'(Domain, X) :- ( var(X) -> '$raise'(instantiation_error) ; '$raise'(domain_error(Domain, X)) ).
'$refuse'(Parts) :- atomic_list_concat(Parts, Why), throw('$refused'(Why)).
'$integer'(X) :- ( integer(X) -> true ; '$expected'(integer, X) ).
'$integer_or_open'(X) :- ( var(X) -> true ; '$integer'(X) ).
'$natural'(X) :- '$integer'(X), ( X < 0 -> '$expected'(not_less_than_zero, X) ; true ).
'$list'(X) :- '$walk_list'(X, _, End), ( End == [] -> true ; var(End) -> '$expected'(list, End) ; '$expected'(list, X) ).
'$list_or_open'(X) :- '$walk_list'(X, _, End), ( End == [] -> true ; var(End) -> true ; '$expected'(list, X) ).

instantiation_error(_) :- '$raise'(instantiation_error).
uninstantiation_error(X) :- '$raise'(uninstantiation_error(X)).
type_error(Type, X) :- '$raise'(type_error(Type, X)).
domain_error(Domain, X) :- '$raise'(domain_error(Domain, X)).
existence_error(Kind, X) :- '$raise'(existence_error(Kind, X)).
permission_error(Action, Kind, X) :- '$raise'(permission_error(Action, Kind, X)).
representation_error(What) :- '$raise'(representation_error(What)).
resource_error(What) :- '$raise'(resource_error(What)).
syntax_error(What) :- '$raise'(syntax_error(What)).

must_be(Type, X) :- ( is_of_type(Type, X) -> true ; '$is_not'(Type, X) ).
'$is_not'(list, X) :- !, '$list'(X).
'$is_not'(list(Type), X) :- !, '$list'(X), member(Item, X), \+ is_of_type(Type, Item), '$is_not'(Type, Item).
'$is_not'(var, X) :- !, uninstantiation_error(X).
'$is_not'(ground, X) :- !, instantiation_error(X).
'$is_not'(Type, X) :- '$expected'(Type, X).

is_of_type(Type, X) :- ( nonvar(Type), '$type'(Type, X, Test) -> call(@(Test)) ; '$refuse_type'(Type) ).
'$refuse_type'(Type) :- term_to_atom(Type, Name), '$refuse'(['Konnex cannot test for the type ', Name]).
'$type'(any, _, true).
'$type'(boolean, X, '$among'([true, false], X)).
'$type'(bool, X, '$among'([true, false], X)).
'$type'(nonneg, X, '$at_least'(0, X)).
'$type'(positive_integer, X, '$at_least'(1, X)).
'$type'(list, X, is_list(X)).
'$type'(list(Type), X, '$list_of'(Type, X)).
'$type'(oneof(All), X, '$among'(All, X)).
'$type'(between(Low, High), X, '$within'(Low, High, X)).
'$type'(pair, X, subsumes_term(_-_, X)).
'$type'(Type, X, Test) :- memberchk(Type, [atom, atomic, callable, compound, float, ground, integer, nonvar, number, string, var]), Test =.. [Type, X].
'$among'(All, X) :- nonvar(X), memberchk(X, All).
'$at_least'(Low, X) :- integer(X), X >= Low.
'$list_of'(Type, X) :- is_list(X), maplist(@(is_of_type(Type)), X).
'$within'(Low, High, X) :- ( integer(Low), integer(High) -> integer(X) ; number(X) ), X >= Low, X =< High.

assertion(G) :- ( catch(G, _, fail) -> true ; '$raise'(assertion_failed(user:G)) ).

print_message(silent, _) :- !.
print_message(informational, _) :- !.
print_message(Kind, format(Pattern, Arguments)) :- !, format(user_error, '~w: ~@~n', [Kind, @(format(Pattern, Arguments))]).
print_message(Kind, error(Error, Context)) :- !, '$explain'(error(Error, Context), Why), format(user_error, '~w: ~w~n', [Kind, Why]).
print_message(Kind, Term) :- format(user_error, '~w: ~q~n', [Kind, Term]).

debug(Topic) :- nb_setval('$debugging'(Topic), true).
nodebug(Topic) :- nb_setval('$debugging'(Topic), false).
debugging(Topic) :- nb_current('$debugging'(Topic), true).
debug(Topic, Pattern, Arguments) :- ( debugging(Topic) -> format(user_error, '% ~@~n', [@(format(Pattern, Arguments))]) ; true ).
