queens(N, Rows) :- upto(1, N, Free), place(Free, [], Rows).

place([], Rows, Rows).
place(Free, Placed, Rows) :- take(Row, Free, Rest), safe(Placed, Row, 1), place(Rest, [Row|Placed], Rows).

safe([], _, _).
safe([Other|Others], Row, Gap) :-
    Row =\= Other + Gap, Row =\= Other - Gap,
    Next is Gap + 1, safe(Others, Row, Next).

take(X, [X|Xs], Xs).
take(X, [Y|Ys], [Y|Zs]) :- take(X, Ys, Zs).

upto(N, N, [N]) :- !.
upto(M, N, [M|Ms]) :- Next is M + 1, upto(Next, N, Ms).

?- queens(4, Rows).

% @title The queens
% @note Put a queen in each column so that none attacks another. Each is tested as soon as it is placed, so a
% @note bad start is given up early. Switch on Fold failures to see only the way that worked.
