// What most tests include, compiled once. <augur/unicode.hpp> is left out, as including it changes `ignore_case`.
#pragma once

#include "catch.hpp"

#include <augur/augur.hpp>
#include <augur/detail/print/grammar_messages.hpp>
#include <augur/ebnf.hpp>
#include <augur/message.hpp>
#include <augur/recover.hpp>
#include <augur/stream.hpp>
#include <augur/table.hpp>
#include <augur/tree.hpp>
