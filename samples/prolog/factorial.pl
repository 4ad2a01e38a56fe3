sum(X, 0, X).
sum(X, s(Y), s(Z)) <-- sum(X, Y, Z).

prod(_, 0, 0).
prod(X, s(Y), Z) <-- prod(X, Y, W), sum(W, X, Z).

fact(0, s(0)).
fact(s(X), Z) <-- fact(X, W), prod(s(X), W, Z).

?- fact(s(s(s(0))), Y).

% @title Sums and factorials
% @note Numbers are 0, s(0), s(s(0)) and so on. Step through it: Prolog takes the leftmost goal, and tries
% @note the clauses from the top.
% @note
% @note The program is pure, so it also has a connection graph. Choose top-down or bottom-up to see the same
% @note logic under other control.
% @note
% @note After a 1979 ACM survey of Prolog, section II.
