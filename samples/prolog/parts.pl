cost(bolt23, 34).
cost(bolt27, 55).
cost(bolt31, 233).
cost(bolt41, 9).

comp(bolt23, widget9).
comp(bolt23, widget11).
comp(bolt31, widget11).
comp(bolt41, widget9).

on(X, [X,.._]).
on(X, [_,..T]) <-- on(X, T).

parts(Item, Known, All) <-- comp(X, Item), not(on(X, Known)), !, parts(Item, [X,..Known], All).
parts(_, All, All).

total([], 0).
total([Part,..Parts], Sum) <-- cost(Part, Own), total(Parts, Rest), Sum is Own + Rest.

?- parts(widget11, [], Parts), total(Parts, Cost).

% @title A database of parts
% @note Facts are the rows of tables, and rules define further relations. parts gathers the components of an
% @note item one at a time, until there is none that it does not know.
% @note
% @note The survey writes <-- for :- and [H,..T] for [H|T].
% @note
% @note After a 1979 ACM survey of Prolog, section V.
