// Graphviz includes this for Microsoft's compiler. MinGW has all that it would supply.
