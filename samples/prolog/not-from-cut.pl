not(P) :- P, !, fail.
not(_).

bird(pingu).
bird(tweety).
bird(polly).
penguin(pingu).

flies(X) :- bird(X), not(penguin(X)).

?- flies(Who).

% @title Negation from cut
% @note If P succeeds, the cut prunes the second clause of not, and fail then fails for good. If P fails, the
% @note cut is never reached, and the second clause succeeds.
% @note
% @note Run, and look for the pruned branch under pingu.
% @note
% @note After a 1979 ACM survey of Prolog, section IV.
