// Augur: write a grammar, check it, and parse with it.
#pragma once

#include <augur/analysis.hpp>
#include <augur/dsl.hpp>
#include <augur/parse.hpp>
#include <augur/version.hpp>
