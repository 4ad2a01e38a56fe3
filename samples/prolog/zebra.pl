% house(Colour, Nation, Pet, Drink, Game)
street(Houses) :-
    Houses = [house(_, norway, _, _, _), _, house(_, _, _, milk, _), _, _],
    in(house(red, england, _, _, _), Houses),
    in(house(_, spain, dog, _, _), Houses),
    in(house(green, _, _, coffee, _), Houses),
    in(house(_, ukraine, _, tea, _), Houses),
    left(house(ivory, _, _, _, _), house(green, _, _, _, _), Houses),
    in(house(_, _, snails, _, chess), Houses),
    in(house(yellow, _, _, _, tennis), Houses),
    beside(house(_, _, _, _, golf), house(_, _, fox, _, _), Houses),
    beside(house(_, _, _, _, tennis), house(_, _, horse, _, _), Houses),
    in(house(_, _, _, juice, darts), Houses),
    in(house(_, japan, _, _, bridge), Houses),
    beside(house(_, norway, _, _, _), house(blue, _, _, _, _), Houses).

owner(Nation, Pet) :- street(Houses), in(house(_, Nation, Pet, _, _), Houses).

in(X, [X|_]).
in(X, [_|Xs]) :- in(X, Xs).
left(X, Y, [X, Y|_]).
left(X, Y, [_|Xs]) :- left(X, Y, Xs).
beside(X, Y, Xs) :- left(X, Y, Xs).
beside(X, Y, Xs) :- left(Y, X, Xs).

?- owner(Nation, zebra).

% @title Who owns the zebra?
% @note Five houses start as variables, and each clue fills in a little by unification alone. The puzzle is
% @note from Life International (1962), with games in the place of its cigarettes.
