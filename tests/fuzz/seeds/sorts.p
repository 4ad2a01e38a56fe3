tff(cup_type, type, cup: $tType).
tff(mug_type, type, mug: cup).
tff(pour_type, type, pour: (cup * cup) > cup).
tff(full_type, type, full: cup > $o).
tff(a, axiom-local, ![X: cup, Y: cup]: (full(X) => full(pour(X,Y)))).
tff(b, axiom, $distinct(a,b,c) & full(mug)).
tff(c, conjecture, ?[X: cup]: (full(X) & X != mug)).
