// An action returns a temporary string as a `checked` view.
#include <augur/rejection.hpp>

#include <string>
#include <string_view>

#ifdef BROKEN
using text = std::string_view;
#else
using text = std::string;
#endif

augur::checked<text> copy(std::string_view word) { return std::string(word); }

// expect: This `checked` would hold a view of a temporary.
