tak(X, Y, Z, A) :- X =< Y, !, Z = A.
tak(X, Y, Z, A) :-
    X1 is X - 1, tak(X1, Y, Z, A1),
    Y1 is Y - 1, tak(Y1, Z, X, A2),
    Z1 is Z - 1, tak(Z1, X, Y, A3),
    tak(A1, A2, A3, A).

?- tak(2, 1, 0, A).

% @title Takeuchi's function
% @note It does little but call itself, so it measures the cost of a call. Try larger numbers with konnex prove.
