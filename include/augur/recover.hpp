// Reports every error in an input, and yields a tree or a value all the same.
#pragma once

#include <augur/detail/platform/config.hpp>

AUGUR_BEGIN_HEADER

#include <augur/detail/recovery/recovery.hpp>
#include <augur/detail/recovery/value_builder.hpp>
#include <augur/tree.hpp>

#include <optional>
#include <string_view>
#include <type_traits>
#include <utility>
#include <vector>

namespace augur {

/// The errors, and a tree that covers the whole input.
class [[nodiscard]] recovered_tree : public error_report {
public:
    /// For the library's use.
    recovered_tree(error_report report, parse_tree tree) : error_report(std::move(report)), tree_(std::move(tree)) {}

    [[nodiscard]] const parse_tree& tree() const& { return tree_; }
    [[nodiscard]] parse_tree tree() && { return std::move(tree_); }

private:
    parse_tree tree_;
};

/// The errors, and the start rule's value unless an error took it away.
template <class T> class [[nodiscard]] recovered_value : public error_report {
public:
    /// For the library's use.
    recovered_value(error_report report, detail::boxed_value& value) : error_report(std::move(report)) {
        if (value) value_.emplace(std::move(value.as<T>().get()));
    }

    [[nodiscard]] bool has_value() const { return value_.has_value(); }
    /// Aborts the program if there is none.
    [[nodiscard]] T& value() & { return detail::present(value_); }
    [[nodiscard]] const T& value() const& { return detail::present(value_); }
    [[nodiscard]] T value() && { return std::move(detail::present(value_)); }

private:
    std::optional<T> value_;
};

template <> class [[nodiscard]] recovered_value<void> : public error_report {
public:
    /// For the library's use.
    explicit recovered_value(error_report report) : error_report(std::move(report)) {}
};

namespace detail {

template <class Source>
recovered_tree recover_tree(const parse_tables& tables, Source& source, const recovery_options& options) {
    if (source.size() <= max_tree_input) {
        tree_builder builder(tables.grammar);
        std::vector<noted_refusal> refusals;
        error_report report = recovery(tables, source, builder, refusals, options).run();
        if (std::optional<parse_tree> tree = builder.finish(detail::text_of(source), source.size()))
            return {std::move(report), std::move(*tree)};
    }
    return {{{tree_too_large()}, true}, {tables.grammar, nullptr, {{.next = 1}}}};
}

/// For a run-time grammar.
inline recovered_tree recover(const parse_tables& tables, std::string_view text, const recovery_options& options = {}) {
    state_handle none;
    return recover_tree(tables, text_input(tables, text, none).source(), options);
}

} // namespace detail

/// Finds every syntax error, and builds the tree. No action runs. `state` is needed only by predicates.
template <const auto& G, class... State>
    requires detail::state_for<G, State...>
recovered_tree recover(detail::input_view<G> input, const recovery_options& options = {}, State&... state) {
    check<G>();
    const auto run = [&options](const detail::parse_tables& tables, auto& source, detail::state_handle&) {
        return detail::recover_tree(tables, source, options);
    };
    return detail::with_source<G, recovered_tree, false>(input, run, state...);
}

/// Like `parse`, but goes on after syntax errors and rejections. A rule that lacks a value yields its `fallback`.
template <const auto& G, class... State>
    requires detail::state_for<G, State...>
recovered_value<typename detail::start_value<G>::type>
parse_recovering(detail::input_view<G> input, const recovery_options& options = {}, State&... state) {
    using value = typename detail::start_value<G>::type;
    check<G>();
    const auto run = [&](const detail::parse_tables& tables, auto& source, auto& handle) {
        // Naming the grammar through `source` keeps this from being compiled for one that has mistakes.
        using code = std::conditional_t<sizeof(source) != 0, detail::typed_code<G>, void>;
        std::vector<detail::noted_refusal> refusals;
        detail::value_builder builder(tables.grammar, code::markers, code::fallbacks, input.data(), input.size(),
                                      handle, refusals);
        error_report report = detail::recovery(tables, source, builder, refusals, options).run();
        if constexpr (std::is_void_v<value>)
            return recovered_value<value>(std::move(report));
        else
            return recovered_value<value>(std::move(report), builder.result());
    };
    return detail::with_source<G, recovered_value<value>, true>(input, run, state...);
}

} // namespace augur

AUGUR_END_HEADER
