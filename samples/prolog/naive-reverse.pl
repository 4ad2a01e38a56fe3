nrev([], []).
nrev([X|Xs], Ys) :- nrev(Xs, Zs), app(Zs, [X], Ys).

app([], Ys, Ys).
app([X|Xs], Ys, [X|Zs]) :- app(Xs, Ys, Zs).

?- nrev([a, b, c], R).

% @title Naive reverse
% @note The tree is one branch, because the first argument always picks one clause. Its length grows with the
% @note square of the list, which has made this the usual test of the speed of a Prolog.
