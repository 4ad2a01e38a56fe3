:- dynamic q/1.
p([X,'a b'|T], -1) :- \+ q(X), Y is X // 2 + 1, dif(Y, T), p(T, (a:-b,c)).
?- p(_, Z), Z = f(x).
