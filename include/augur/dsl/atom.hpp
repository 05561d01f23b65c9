// Keeps a released path working. It declares nothing public.
#pragma once
#include <augur/detail/grammar/atom.hpp>
