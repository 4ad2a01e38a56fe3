sentence([conj, F, G]) --> statement(F), [and], sentence(G).
sentence(F) --> statement(F).

statement([Subject, Verb]) --> person(Subject), intransitive(Verb).
statement([Subject, Verb, Object]) --> person(Subject), transitive(Verb), person(Object).

person(john) --> [john].
person(mary) --> [mary].
intransitive(walks) --> [walks].
transitive(sees) --> [sees].

?- phrase(sentence(Form), [john, walks, and, mary, sees, john]).

% @title From words to a logical form
% @note A grammar rule is a clause with two more arguments: the words before it and the words left after it.
% @note The same rules also make a sentence from a form: try the goal phrase(sentence([mary,walks]), Words).
% @note
% @note The survey splits the sentence with append instead.
% @note
% @note After a 1979 ACM survey of Prolog, section VI.
