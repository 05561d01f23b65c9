// Runs the table-driven parser only to learn whether it accepts.
#pragma once

#include <augur/detail/error/failure.hpp>
#include <augur/detail/support/constructor_access.hpp>
#include <augur/table_result.hpp>

#include <string_view>

namespace augur::detail {

template <class Source> table_result recognise_by_table(const parse_tables& tables, Source& source) {
    no_observer nobody;
    return constructor_access::make<table_result>(detail::run_machine(tables, source, nobody));
}

/// For a run-time grammar, which has no predicates.
inline table_result table_parse(const parse_tables& tables, std::string_view text) {
    state_handle none;
    return recognise_by_table(tables, text_input(tables, text, none).source());
}

} // namespace augur::detail
