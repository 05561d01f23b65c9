// `std::construct_at` and `std::addressof`, without the rest of <memory> where the library allows it.
#pragma once

#include <augur/detail/platform/config.hpp>

#include <version>

#if AUGUR_GNU_EXTENSIONS && defined(__GLIBCXX__) && __has_include(<bits/stl_construct.h>)
#include <bits/stl_construct.h>
#else
#include <memory>
#endif
