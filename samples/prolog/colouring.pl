colour(red).
colour(green).
colour(blue).

map(A, B, C) :-
    dif(A, B), dif(B, C),
    colour(A), colour(B), colour(C), !.

?- map(X, Y, Z).

% @title Tests that wait
% @note Each dif waits until its countries have colours, and is woken as soon as one gets its own. The tree
% @note lists the goals that are waiting under each node. At the end the cut prunes the other colourings.
% @note
% @note This is the coroutining of Logic for Problem Solving, chapter 5.
