/* c */ cnf(1, axiom, (p(X,"d",12) | ~'q r'(f(X)) | a != b | $false), file('x',y), [z]).
fof(b, conjecture, ![X]: ?[Y,Z]: ((p(X,Y,Z) <=> ~q) <~> ((X = Y) ~| ($true => r)))).
include('none.ax',[a]).
