// Everything that a grammar is written with.
#pragma once

#include <augur/detail/platform/config.hpp>

AUGUR_BEGIN_HEADER

#include <augur/dsl/action.hpp>
#include <augur/dsl/binary.hpp>
#include <augur/dsl/combinators.hpp>
#include <augur/dsl/conversions.hpp>
#include <augur/dsl/grammar.hpp>
#include <augur/dsl/limits.hpp>
#include <augur/dsl/operator_table.hpp>
#include <augur/dsl/rule.hpp>
#include <augur/dsl/terminals.hpp>
#include <augur/dsl/words.hpp>

AUGUR_END_HEADER
