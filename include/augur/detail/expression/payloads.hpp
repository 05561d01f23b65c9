// What the branches of the typed tree hold besides their children.
#pragma once

#include <augur/detail/grammar/atom.hpp>

namespace augur::detail {

/// A repetition without `.into` or `.fold`.
struct into_vector {
    bool unused = false;
};
template <class Container> struct into_container {
    bool unused = false;
};
template <class Initial, class Function> struct folder {
    Initial initial;
    Function function;
};

/// A function and its place in the tree. The flag keeps the node from being empty, which Hana would inherit from.
template <class Function> struct callback {
    Function function;
    bool unused = false;
};

struct no_fallback {};

/// What a definition knows besides its body.
template <class Result, class Fallback> struct heading {
    atom facts;
    Fallback fallback;
};

} // namespace augur::detail
